import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import styles from "./select.module.css";

interface Props<Value> {
  readonly label: string;
  readonly options: readonly Value[];
  readonly labelOf: (option: Value) => string;
  readonly value: Value | undefined;
  readonly onChange: (value: Value) => void;
  readonly className?: string;
}

/** The browser's own menu, which suits a phone best, in the app's frame. */
export function Select<Value>({
  label,
  options,
  labelOf,
  value,
  onChange,
  className = "",
}: Props<Value>): ReactNode {
  return (
    <span className={`${styles.select} ${className}`}>
      <select
        aria-label={label}
        value={options.findIndex((option) => option === value)}
        onChange={({ target }) => onChange(options[target.selectedIndex] as Value)}
      >
        {options.map((option, index) => (
          <option key={index} value={index}>
            {labelOf(option)}
          </option>
        ))}
      </select>
      <ChevronDown size={16} />
    </span>
  );
}
