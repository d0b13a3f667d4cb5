import {
  Bell,
  Calendar,
  Clock,
  CornerDownRight,
  Flag,
  Hourglass,
  ListChecks,
  MessageSquare,
  Repeat,
  TextAlignStart,
  User,
} from "lucide-react";
import { type ReactNode } from "react";
import type { Task } from "../../../domain/model/task.ts";
import { useText } from "../../ui/hooks.ts";
import { type RowFacts } from "./row-model.ts";
import styles from "./task-row.module.css";

/** The line under a title: dates, priority, progress, tags and the like. */
export function SmallPrint({
  task,
  facts: { due, start, repeat, progress, parent, comments, assignee },
}: {
  task: Task;
  facts: RowFacts;
}): ReactNode {
  const text = useText();
  const DueIcon = due?.isTimeOnly ? Clock : Calendar;
  return (
    <div className={styles.facts}>
      {parent !== undefined && (
        <span>
          <CornerDownRight />
          <bdi>{parent}</bdi>
        </span>
      )}
      {due && (
        <span data-tone={due.tone}>
          <DueIcon />
          {due.text}
          {due.tone === "overdue" && <span className="visually-hidden">{text.list.overdue}</span>}
        </span>
      )}
      {start !== undefined && (
        <span>
          <Hourglass />
          {start}
        </span>
      )}
      {task.priority !== "none" && (
        <span>
          <Flag />
          {text.priorities[task.priority]}
        </span>
      )}
      {repeat !== undefined && (
        <span>
          <Repeat />
          <bdi>{repeat}</bdi>
        </span>
      )}
      {task.reminders.length > 0 && (
        <span role="img" aria-label={text.reminders.reminder}>
          <Bell />
        </span>
      )}
      {progress && (
        <span role="img" aria-label={text.row.progress(progress.done, progress.total)}>
          <ListChecks />
          {progress.done}/{progress.total}
        </span>
      )}
      {task.notes !== "" && (
        <span role="img" aria-label={text.row.hasNotes}>
          <TextAlignStart />
        </span>
      )}
      {comments > 0 && (
        <span role="img" aria-label={text.comments.count(comments)}>
          <MessageSquare />
          {comments}
        </span>
      )}
      {assignee !== undefined && (
        <span>
          <User />
          <bdi>{assignee}</bdi>
        </span>
      )}
      {task.tags.map((tag) => (
        <span key={tag}>
          <bdi>@{tag}</bdi>
        </span>
      ))}
    </div>
  );
}
