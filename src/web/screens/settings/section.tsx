import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { useText } from "../../ui/hooks.ts";
import { Select } from "../../ui/select.tsx";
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

interface SelectSettingProps<Value> {
  readonly name: string;
  readonly example: string;
  readonly options: readonly Value[];
  readonly labelOf: (option: Value) => string;
  /** Null leaves it to the browser. */
  readonly value: Value | null;
  readonly onChange: (value: Value | null) => void;
}

export function SelectSetting<Value extends string | number>({
  name,
  example,
  options,
  labelOf,
  value,
  onChange,
}: SelectSettingProps<Value>): ReactNode {
  const { settings } = useText();
  return (
    <Setting name={name} hint={example}>
      <Select
        label={name}
        options={[null, ...options]}
        labelOf={(option) => (option === null ? settings.automatic : labelOf(option))}
        {...{ value, onChange }}
        className={styles.select}
      />
    </Setting>
  );
}
