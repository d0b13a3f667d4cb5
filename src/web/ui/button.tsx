import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from "react-aria-components";
import styles from "./button.module.css";

type Props = Omit<AriaButtonProps, "className">;

export function Button({
  look = "plain",
  ...props
}: Props & { look?: "plain" | "primary" | "danger" | "quiet" }): ReactNode {
  return <AriaButton {...props} className={`${styles.button} ${styles[look]}`} />;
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
