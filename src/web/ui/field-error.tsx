import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import styles from "./field-error.module.css";

export function FieldError({ id, children }: { id?: string; children: string | undefined }): ReactNode {
  if (children === undefined) return null;
  return (
    <p id={id} role="alert" className={styles.fieldError}>
      <TriangleAlert size={14} />
      {children}
    </p>
  );
}
