import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from "react-aria-components";
import styles from "./button.module.css";

type Props = Omit<AriaButtonProps, "className">;

/** React Aria's own pending state leaves an unnamed image on the page when the button goes before it ends. */
export function Button({
  look = "plain",
  isPending,
  ...props
}: Props & { look?: "plain" | "primary" | "danger" | "quiet" }): ReactNode {
  return (
    <AriaButton
      {...props}
      aria-disabled={isPending || undefined}
      className={`${styles.button} ${styles[look]}`}
    />
  );
}

export function IconButton({
  icon: Icon,
  label,
  ...props
}: Props & { icon: LucideIcon; label: string }): ReactNode {
  return (
    <AriaButton {...props} aria-label={label} className={styles.icon}>
      <span title={label}>
        <Icon size={18} />
      </span>
    </AriaButton>
  );
}
