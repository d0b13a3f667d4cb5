import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { useText } from "../../ui/hooks.ts";
import styles from "./settings.module.css";

interface Props {
  readonly name: string;
  readonly hint?: string;
  readonly children: ReactNode;
}

export function Section({ name, hint, children }: Props): ReactNode {
  return (
    <section aria-label={name} className={styles.section}>
      <header>
        <h2>{name}</h2>
        {hint !== undefined && <p>{hint}</p>}
      </header>
      {children}
    </section>
  );
}

/** One line of a section: what it is, and its control. */
export function Setting({ name, hint, children }: Props): ReactNode {
  return (
    <div className={styles.setting}>
      <div className={styles.words}>
        {name}
        {hint !== undefined && <p>{hint}</p>}
      </div>
      {children}
    </div>
  );
}

/** Stands in for what the server could not be asked for, if there is a reason. */
export function Unavailable({
  reason,
  onRetry,
}: {
  reason: string | undefined;
  onRetry: () => Promise<void>;
}): ReactNode {
  const { common } = useText();
  if (reason === undefined) return null;
  return (
    <Setting name={reason}>
      <Button onPress={() => void onRetry()}>{common.retry}</Button>
    </Setting>
  );
}

interface ChoiceProps<Value> {
  readonly name: string;
  readonly example: string;
  readonly options: readonly Value[];
  readonly labelOf: (option: Value) => string;
  /** Null leaves it to the browser. */
  readonly value: Value | null;
  readonly onChange: (value: Value | null) => void;
}

export function Choice<Value extends string | number>({
  name,
  example,
  options,
  labelOf,
  value,
  onChange,
}: ChoiceProps<Value>): ReactNode {
  const { settings } = useText();
  return (
    <Setting name={name} hint={example}>
      <div className={styles.select}>
        <select
          aria-label={name}
          value={value ?? ""}
          onChange={({ target }) =>
            onChange(options.find((option) => String(option) === target.value) ?? null)
          }
        >
          <option value="">{settings.automatic}</option>
          {options.map((option) => (
            <option key={option} value={option}>
              {labelOf(option)}
            </option>
          ))}
        </select>
        <ChevronDown size={16} />
      </div>
    </Setting>
  );
}
