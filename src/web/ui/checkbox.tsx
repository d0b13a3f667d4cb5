import type { ReactNode } from "react";
import type { Task } from "../../domain/model/task.ts";
import styles from "./checkbox.module.css";

interface Props {
  readonly task: Task;
  readonly isDisabled: boolean;
  readonly onChange: (completed: boolean) => void;
}

export function TaskCheckbox({ task, isDisabled, onChange }: Props): ReactNode {
  return (
    <span className={styles.box} data-priority={task.priority}>
      <input
        type="checkbox"
        disabled={isDisabled}
        aria-label={task.title}
        checked={task.completedAt !== null}
        onChange={(event) => onChange(event.target.checked)}
      />
      <span />
    </span>
  );
}
