import { Check, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Menu, MenuItem, Separator } from "react-aria-components";
import type { Task } from "../../../domain/model/task.ts";
import { useModel, useSignal, useText } from "../../ui/hooks.ts";
import { CustomRepeat } from "./custom-repeat.tsx";
import { RepeatModel, type RepeatChange } from "./repeat-model.ts";
import styles from "./repeat.module.css";

interface Props {
  readonly task: Pick<Task, "due" | "repeat">;
  readonly onChange: (set: RepeatChange) => void;
}

/** The usual repeats, one tap each, and behind them a form for any other. */
export function RepeatEditor({ task, onChange }: Props): ReactNode {
  const words = useText().repeats;
  const model = useModel((scope) => new RepeatModel(scope, task, words));
  const state = useSignal(model.state);
  if (state.isCustom) return <CustomRepeat state={state} model={model} words={words} onSave={onChange} />;
  const tick = (
    <Check size={16} role="img" aria-label={words.current} aria-hidden={false} className={styles.tick} />
  );
  return (
    <Menu aria-label={words.choices} autoFocus="first" shouldCloseOnSelect={false} className={styles.choices}>
      {state.choices.map(({ label, isCurrent, change }) => (
        <MenuItem key={label} textValue={label} className={styles.choice} onAction={() => onChange(change)}>
          {label}
          {isCurrent && tick}
        </MenuItem>
      ))}
      <Separator className={styles.line} />
      <MenuItem textValue={words.custom} className={styles.choice} onAction={() => model.setCustom(true)}>
        <span>
          {words.custom}
          {state.customRepeat !== undefined && <small>{state.customRepeat}</small>}
        </span>
        {state.customRepeat === undefined ? <ChevronRight size={16} /> : tick}
      </MenuItem>
    </Menu>
  );
}
