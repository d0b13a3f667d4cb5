import { Calendar, Check, ChevronRight } from "lucide-react";
import { memo, useMemo, type CSSProperties, type MouseEvent, type ReactNode } from "react";
import type { OutlineRow } from "../../../domain/queries/outline.ts";
import type { Drop } from "../../actions/task-actions.ts";
import { taskRoute, type Page } from "../../navigation/route.ts";
import { TaskCheckbox } from "../../ui/checkbox.tsx";
import { dropInside, dropZone, watchForDrag } from "../../ui/drag.ts";
import { useHasTouch, useScope, useSignal } from "../../ui/hooks.ts";
import { hasCommandKey } from "../../ui/keys.ts";
import { Link } from "../../ui/link.tsx";
import { ListDot } from "../../ui/list-dot.tsx";
import { watchForSwipe } from "../../ui/swipe.ts";
import type { TaskItem } from "./items.ts";
import type { ListModel, ListState } from "./list-model.ts";
import { factsOf } from "./row-model.ts";
import { SmallPrint } from "./small-print.tsx";
import styles from "./task-row.module.css";

/** Hands the row only plain values, so that it is drawn again only when one of them changes. */
export function rowOf({ task, depth, fold, group }: TaskItem, state: ListState, model: ListModel): ReactNode {
  const { spec, selected } = state;
  return (
    <TaskRow
      {...{ task, depth, fold, model }}
      page={state.page}
      isCurrent={task.id === state.openTaskId}
      selection={selected.has(task.id) ? "selected" : state.isSelecting ? "unselected" : "off"}
      isCard={state.isBoard}
      takesDrops={group && state.sort === "hand"}
      groupDrop={group?.drop && JSON.stringify(group.drop)}
      saysList={spec.list !== undefined || (spec.isOutline === true && group !== undefined)}
      saysDay={group?.drop?.relation === "day" ? group.drop.day : undefined}
    />
  );
}

interface Props extends OutlineRow {
  readonly model: ListModel;
  readonly page: Page;
  readonly isCurrent: boolean;
  readonly selection: "off" | "selected" | "unselected";
  readonly isCard: boolean;
  readonly takesDrops: boolean | undefined;
  readonly groupDrop: string | undefined;
  readonly saysList: boolean;
  readonly saysDay: string | undefined;
}

const TaskRow = memo(function TaskRow(props: Props): ReactNode {
  const { task, depth, fold, model, selection, saysList, saysDay } = props;
  const scope = useScope();
  const { text } = scope;
  const facts = useSignal(
    useMemo(
      () => factsOf(scope, task, { list: saysList, parent: depth > 0, day: saysDay }),
      [scope, task, saysList, depth, saysDay],
    ),
  );

  function select(event: MouseEvent): void {
    if (selection === "off" && !event.shiftKey && !hasCommandKey(event)) return;
    event.preventDefault();
    if (event.shiftKey) model.selection.extendTo(task.id);
    else model.selection.toggle(task.id);
  }

  const canSwipe = useHasTouch() && facts.mayEdit && !props.isCard && selection === "off";
  const zone = props.takesDrops
    ? dropZone<Drop>(
        "task",
        (["before", "inside", "after"] as const).map((relation) => ({
          look: relation,
          target: { relation, id: task.id },
        })),
      )
    : dropInside("task", props.groupDrop && (JSON.parse(props.groupDrop) as Drop));

  return (
    <div
      {...zone}
      className={`${styles.row} ${props.isCard ? styles.card : ""}`}
      style={{ "--depth": depth } as CSSProperties}
      data-task={task.id}
      data-completed={task.completedAt !== null}
      data-selection={selection}
      onFocus={(event) => event.target.matches(":focus-visible") && model.selection.point(task.id)}
      onPointerDown={(event) => {
        if (!event.shiftKey) model.selection.point(task.id);
        if (canSwipe) {
          watchForSwipe(event, {
            onRight: () => model.setCompleted(task, task.completedAt === null),
            onLeft: () => model.reschedule([task]),
          });
        }
        watchForDrag<Drop>(event, {
          kind: "task",
          label:
            selection === "selected" ? text.selection.count(model.state.value.selected.size) : task.title,
          onDrop: (drop) => model.drop(task.id, drop),
          onLongPress: () => model.selection.toggle(task.id),
        });
      }}
    >
      {canSwipe && (
        <>
          <span className={styles.swipe} data-side="right" children={<Check />} />
          <span className={styles.swipe} data-side="left" children={<Calendar />} />
        </>
      )}
      <TaskCheckbox
        task={task}
        isDisabled={!facts.mayEdit}
        onChange={(completed) => model.setCompleted(task, completed)}
      />
      <div className={styles.text}>
        <Link
          to={taskRoute(props.page, task.id)}
          aria-current={props.isCurrent || undefined}
          className={styles.title}
          dir="auto"
          draggable={false}
          onClick={select}
        >
          {task.title}
        </Link>
        {selection === "selected" && <span className="visually-hidden">{text.selection.isSelected}</span>}
        <SmallPrint task={task} facts={facts} />
      </div>
      {facts.list && (
        <span className={styles.list}>
          <span>{facts.list.name}</span>
          <ListDot list={facts.list} />
        </span>
      )}
      {fold !== "none" && (
        <button
          type="button"
          className={styles.fold}
          aria-label={text.row.subtasksOf(task.title)}
          aria-expanded={fold === "open"}
          onClick={() => model.setCollapsed(task.id, fold === "open")}
        >
          <ChevronRight size={16} />
        </button>
      )}
    </div>
  );
});
