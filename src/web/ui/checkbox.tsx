import { Check } from "lucide-react";
import type { ReactNode } from "react";
import type { Task } from "../../domain/model/task.ts";
import styles from "./checkbox.module.css";

interface Props {
  readonly task: Task;
  readonly onChange: (completed: boolean) => void;
}

export function TaskCheckbox({ task, onChange }: Props): ReactNode {
  return (
    <span className={styles.box} data-priority={task.priority}>
      <input
        type="checkbox"
        aria-label={task.title}
        checked={task.completedAt !== null}
        onChange={(event) => onChange(event.target.checked)}
      />
      <span>
        <Check size={12} strokeWidth={3} />
      </span>
    </span>
  );
}
