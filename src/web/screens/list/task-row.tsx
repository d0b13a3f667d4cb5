import { memo, type ReactNode } from "react";
import type { Task } from "../../../domain/model/task.ts";
import { taskRoute, type Page } from "../../navigation/route.ts";
import { TaskCheckbox } from "../../ui/checkbox.tsx";
import { Link } from "../../ui/link.tsx";
import styles from "./task-row.module.css";

const PREVIEW_LENGTH = 200;

interface Props {
  readonly task: Task;
  readonly page: Page;
  readonly isOpen: boolean;
  readonly onComplete: (task: Task, completed: boolean) => void;
}

export const TaskRow = memo(function TaskRow({ task, page, isOpen, onComplete }: Props): ReactNode {
  return (
    <div className={styles.row} data-completed={task.completedAt !== null}>
      <TaskCheckbox task={task} onChange={(completed) => onComplete(task, completed)} />
      <div className={styles.text}>
        <Link
          to={taskRoute(page, task.id)}
          aria-current={isOpen || undefined}
          className={styles.title}
          dir="auto"
        >
          {task.title}
        </Link>
        {task.notes !== "" && (
          <p className={styles.notes} dir="auto">
            {task.notes.slice(0, PREVIEW_LENGTH)}
          </p>
        )}
      </div>
    </div>
  );
});
