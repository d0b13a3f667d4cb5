import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { useText } from "./hooks.ts";
import styles from "./logo.module.css";

export function Logo(): ReactNode {
  return (
    <div className={styles.logo}>
      <span>
        <Check size={14} strokeWidth={3} />
      </span>
      {useText().appName}
    </div>
  );
}
