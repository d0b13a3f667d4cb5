import { Bell, Calendar, Flag, Hourglass, Repeat, Tag, User, type LucideIcon } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button as AriaButton } from "react-aria-components";
import { isShared } from "../../../domain/model/list.ts";
import type { Picker } from "../../navigation/dialogs.ts";
import { taskRoute } from "../../navigation/route.ts";
import { Button } from "../../ui/button.tsx";
import { TaskCheckbox } from "../../ui/checkbox.tsx";
import { useScope, useText } from "../../ui/hooks.ts";
import { Link } from "../../ui/link.tsx";
import { AddSubtask } from "../add/add-view.tsx";
import { describeReminder } from "../reminders/reminder-words.ts";
import { describeRepeat } from "../repeat/repeat-words.ts";
import type { DetailModel, ShownTask } from "./detail-model.ts";
import styles from "./task-parts.module.css";

const RECENT_HAPPENINGS = 3;

interface Props {
  readonly state: ShownTask;
  readonly model: DetailModel;
}

export function Properties({
  state: { task, calendar, isOverdue, mayEdit, canSkip, list, assignee },
  model,
}: Props): ReactNode {
  const text = useText();

  function property(
    picker: Picker,
    Icon: LucideIcon,
    value: string | null | false,
    extra?: ReactNode,
  ): ReactNode {
    return (
      <div className={styles.property}>
        <AriaButton isDisabled={!mayEdit} onPress={() => model.pick(picker)}>
          <span>
            <Icon size={15} />
            {text.properties[picker]}
          </span>{" "}
          <bdi data-tone={!value ? "none" : picker === "due" && isOverdue ? "overdue" : undefined}>
            {value || text.properties.none}
          </bdi>
        </AriaButton>
        {extra}
      </div>
    );
  }

  const due = task.due && calendar.date(task.due);
  const skip = canSkip && (
    <Button look="quiet" onPress={model.skip}>
      {text.detail.skip}
    </Button>
  );
  return (
    <div>
      {property("due", Calendar, due && (isOverdue ? text.detail.overdue(due) : due))}
      {property("start", Hourglass, task.start && calendar.date(task.start))}
      {property("repeat", Repeat, task.repeat && describeRepeat(task.repeat, calendar, text.repeats), skip)}
      {property(
        "reminders",
        Bell,
        new Intl.ListFormat(text.locale, { style: "narrow" }).format(
          task.reminders.map((each) => describeReminder(each, calendar, text)),
        ),
      )}
      {((list && isShared(list)) || assignee) && property("assignee", User, assignee ?? null)}
      {property("priority", Flag, task.priority !== "none" && text.priorities[task.priority])}
      {property("tags", Tag, task.tags.map((tag) => `@${tag}`).join("  "))}
    </div>
  );
}

export function Subtasks({ state: { subtasks, mayEdit, calendar }, model }: Props): ReactNode {
  const { text, route } = useScope();
  const done = subtasks.filter(({ completedAt }) => completedAt !== null).length;
  if (!mayEdit && subtasks.length === 0) return null;
  return (
    <Part heading={text.detail.subtasks} detail={subtasks.length > 0 && `${done}/${subtasks.length}`}>
      <ul>
        {subtasks.map((task) => (
          <li key={task.id} className={styles.subtask} data-completed={task.completedAt !== null}>
            <TaskCheckbox
              task={task}
              isDisabled={!mayEdit}
              onChange={(completed) => model.setCompleted(completed, task)}
            />
            <Link to={taskRoute(route.peek().page, task.id)} dir="auto">
              {task.title}
            </Link>
            {task.due !== null && task.completedAt === null && <small>{calendar.date(task.due)}</small>}
          </li>
        ))}
      </ul>
      {mayEdit && <AddSubtask model={model.adding} />}
    </Part>
  );
}

export function Activity({ state: { activity, calendar, mayEdit }, model }: Props): ReactNode {
  const text = useText();
  const [showsAll, setShowsAll] = useState(false);
  return (
    <Part heading={text.activity.heading}>
      <ol className={styles.activity}>
        {activity.slice(0, showsAll ? undefined : RECENT_HAPPENINGS).map((happening, index) => (
          <li key={activity.length - index}>
            <p>
              <bdi>{happening.what}</bdi>{" "}
              <time dateTime={happening.at}>
                {happening.who
                  ? text.activity.byAt(happening.who, calendar.instant(happening.at))
                  : calendar.instant(happening.at)}
              </time>
            </p>
            {mayEdit && happening.comeback && (
              <Button look="quiet" onPress={() => model.bringBack(happening)}>
                {text.activity.bringBack}
              </Button>
            )}
          </li>
        ))}
      </ol>
      {activity.length > RECENT_HAPPENINGS && (
        <div className={styles.more}>
          <Button look="quiet" onPress={() => setShowsAll(!showsAll)}>
            {showsAll ? text.activity.showRecent : text.activity.showAll(activity.length)}
          </Button>
        </div>
      )}
    </Part>
  );
}

export function Part({
  heading,
  detail,
  children,
}: {
  heading: string;
  detail?: string | false;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={heading} className={styles.part}>
      <div className={styles.heading}>
        <h2>{heading}</h2>
        {detail}
      </div>
      {children}
    </section>
  );
}
