import type { CSSProperties, ReactNode } from "react";
import type { Task } from "../../../domain/model/task.ts";
import type { Drop } from "../../actions/task-actions.ts";
import { taskRoute, type Page } from "../../navigation/route.ts";
import { dropInside, watchForDrag } from "../../ui/drag.ts";
import { useModel, useScope, useSignal } from "../../ui/hooks.ts";
import { Link } from "../../ui/link.tsx";
import { MonthGrid } from "../../ui/month-grid.tsx";
import type { ListModel } from "../list/list-model.ts";
import { ListScreen } from "../list/list-screen.tsx";
import { CalendarModel } from "./calendar-model.ts";
import styles from "./calendar.module.css";

const PAGE: Page = { name: "calendar" };
const MOST_IN_A_CELL = 3;

/** A month, over the tasks of the day that is picked in it. Tasks can be dragged to a day from either. */
export function CalendarScreen(): ReactNode {
  const model = useModel((scope) => new CalendarModel(scope));
  return <ListScreen page={PAGE} spec={model.spec} above={(list) => <Month model={model} list={list} />} />;
}

function Month({ model, list }: { model: CalendarModel; list: ListModel }): ReactNode {
  const { text, catalog } = useScope();
  const { day: picked, tasks } = useSignal(model.state);
  const lists = useSignal(catalog.lists);

  // The keyboard and screen readers reach the same tasks in the list below, so these stay out of their way.
  function chip(task: Task): ReactNode {
    const color = lists.find(({ id }) => id === task.listId)?.color;
    return (
      <Link
        key={task.id}
        to={taskRoute(PAGE, task.id)}
        tabIndex={-1}
        draggable={false}
        style={{ "--color": `var(--list-${color})` } as CSSProperties}
        onPointerDown={(event) =>
          watchForDrag<Drop>(event, {
            kind: "task",
            label: task.title,
            onDrop: (drop) => list.drop(task.id, drop),
          })
        }
      >
        <bdi>{task.title}</bdi>
      </Link>
    );
  }

  return (
    <MonthGrid
      className={styles.month}
      cursor={picked}
      chosen={picked}
      onMove={model.pick}
      onChoose={model.pick}
      cell={(day) => {
        const onDay = tasks.get(day) ?? [];
        const shown = onDay.length > MOST_IN_A_CELL ? MOST_IN_A_CELL - 1 : MOST_IN_A_CELL;
        return {
          attributes: dropInside<Drop>("task", { relation: "day", day }),
          description: text.shell.openTasks(onDay.length),
          content: (
            <div aria-hidden className={styles.chips}>
              {onDay.slice(0, shown).map(chip)}
              {onDay.length > shown && <small>+{onDay.length - shown}</small>}
            </div>
          ),
        };
      }}
    />
  );
}
