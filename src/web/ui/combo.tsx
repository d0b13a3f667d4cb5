import { Check } from "lucide-react";
import { useEffect, useId, useState, type KeyboardEvent, type ReactNode } from "react";
import styles from "./combo.module.css";
import { useIsPhone } from "./hooks.ts";
import { isComposing } from "./keys.ts";

export interface Option {
  readonly key: string;
  readonly label: string;
  readonly detail?: string;
  readonly isChecked?: boolean;
  readonly run: () => void;
}

export interface Listing {
  /** For the text field that keeps the focus while the options are walked. */
  readonly fieldProps: {
    "aria-controls": string | undefined;
    "aria-activedescendant": string | undefined;
    "aria-autocomplete": "list";
  };
  /** Tells whether the key was the list's. */
  readonly onKey: (event: KeyboardEvent) => boolean;
  readonly list: ReactNode;
}

/** Options under a text field. The first is ready for Enter again whenever the typed text changes. */
export function useListing<Item extends Option>(
  label: string,
  typed: string,
  options: readonly Item[],
  iconOf?: (item: Item) => ReactNode,
): Listing {
  const id = useId();
  const [walked, setWalked] = useState({ typed, index: 0 });
  const active = walked.typed === typed ? Math.min(walked.index, options.length - 1) : 0;
  const activeId = options[active] && `${id}-${active}`;
  useEffect(() => {
    document.getElementById(activeId ?? "")?.scrollIntoView({ block: "nearest" });
  }, [activeId]);

  function onKey(event: KeyboardEvent): boolean {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined || options.length === 0 || isComposing(event)) return false;
    event.preventDefault();
    if (step === 0) options[active]?.run();
    else setWalked({ typed, index: (active + step + options.length) % options.length });
    return true;
  }

  const list = options.length > 0 && (
    <div
      id={id}
      role="listbox"
      aria-label={label}
      className={styles.list}
      onMouseDown={(event) => event.preventDefault()}
    >
      {options.map((option, index) => (
        <div
          key={option.key}
          id={`${id}-${index}`}
          role="option"
          aria-selected={index === active}
          aria-checked={option.isChecked}
          onClick={option.run}
          onMouseMove={() => index === active || setWalked({ typed, index })}
        >
          {iconOf?.(option)}
          <bdi>{option.label}</bdi> <small>{option.detail}</small>
          {option.isChecked && <Check className={styles.check} />}
        </div>
      ))}
    </div>
  );
  return {
    fieldProps: {
      "aria-controls": list ? id : undefined,
      "aria-activedescendant": activeId,
      "aria-autocomplete": "list",
    },
    onKey,
    list,
  };
}

interface Props<Item> {
  readonly label: string;
  readonly placeholder?: string;
  readonly typed: string;
  readonly onType: (text: string) => void;
  readonly options: readonly Item[];
  readonly iconOf?: (item: Item) => ReactNode;
  /** Shown when there are no options. */
  readonly nothing?: string;
  /** On a phone the keyboard would cover the options, so it comes up only where typing is the point. */
  readonly isForTyping?: boolean;
}

/** A field that narrows the options under it. */
export function Combo<Item extends Option>({
  label,
  placeholder,
  typed,
  onType,
  options,
  iconOf,
  nothing,
  isForTyping,
}: Props<Item>): ReactNode {
  const { fieldProps, onKey, list } = useListing(label, typed, options, iconOf);
  const isPhone = useIsPhone();
  return (
    <div className={styles.combo}>
      <input
        {...fieldProps}
        role="combobox"
        aria-expanded={options.length > 0}
        aria-label={label}
        placeholder={placeholder ?? label}
        autoFocus={isForTyping ?? !isPhone}
        autoComplete="off"
        autoCapitalize="none"
        value={typed}
        onChange={(event) => onType(event.target.value)}
        onKeyDown={onKey}
      />
      {list || <p aria-live="polite">{nothing}</p>}
    </div>
  );
}
