import { Check, Copy } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { FieldError } from "../../ui/field-error.tsx";
import { useText } from "../../ui/hooks.ts";
import { TextField } from "../../ui/text-field.tsx";
import styles from "./settings.module.css";

const LOOPBACK = /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])([:/]|$)/;

interface Props {
  readonly label: string;
  readonly value: string;
  readonly hint?: string;
  readonly autoFocus?: boolean;
  /** More buttons, after Copy. */
  readonly children?: ReactNode;
}

/** Text to take somewhere else: a link, a token or an address. */
export function CopyField({ children, ...field }: Props): ReactNode {
  const { people } = useText();
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<boolean>();
  const Icon = copied ? Check : Copy;
  return (
    <div className={styles.copy}>
      <TextField {...field} ref={input} readOnly dir="ltr" onFocus={({ target }) => target.select()} />
      {LOOPBACK.test(field.value) && <p>{people.onlyHere}</p>}
      <div className={styles.buttons}>
        <Button look="primary" onPress={() => input.current && void copy(input.current).then(setCopied)}>
          <Icon size={16} />
          <span aria-live="polite">{copied ? people.copied : people.copy}</span>
        </Button>
        {children}
      </div>
      <FieldError>{copied === false ? people.copyByHand : undefined}</FieldError>
    </div>
  );
}

async function copy(input: HTMLInputElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(input.value);
    return true;
  } catch {
    // Plain HTTP has no `navigator.clipboard`, and the old command is all that works there.
    input.focus();
    input.select();
    return document.execCommand("copy");
  }
}
