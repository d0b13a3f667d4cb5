import { useId, type ComponentProps, type ReactNode } from "react";
import styles from "./text-field.module.css";

interface Props extends ComponentProps<"input"> {
  readonly label: string;
  readonly isLabelHidden?: boolean;
  readonly hint?: string;
}

export function TextField({ label, isLabelHidden, hint, ...props }: Props): ReactNode {
  const id = useId();
  return (
    <div className={styles.field}>
      <label htmlFor={id} className={isLabelHidden ? "visually-hidden" : undefined}>
        {label}
      </label>
      <input id={id} aria-describedby={hint === undefined ? undefined : `${id}-hint`} {...props} />
      {hint !== undefined && <p id={`${id}-hint`}>{hint}</p>}
    </div>
  );
}
