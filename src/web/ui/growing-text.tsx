import type { ComponentProps, ReactNode } from "react";
import styles from "./growing-text.module.css";

interface Props extends Omit<ComponentProps<"textarea">, "onChange"> {
  readonly value: string;
  readonly onChange: (value: string) => void;
  /** Drawn behind the text, and laid out just like it. */
  readonly backdrop?: ReactNode;
}

/** A text area as tall as its text. An invisible copy of the text sets the height. */
export function GrowingText({ className = "", onChange, backdrop, ...props }: Props): ReactNode {
  return (
    <div className={`${styles.frame} ${className}`} data-text={props.value}>
      <div aria-hidden dir="auto">
        {backdrop}
      </div>
      <textarea rows={1} dir="auto" {...props} onChange={(event) => onChange(event.target.value)} />
    </div>
  );
}
