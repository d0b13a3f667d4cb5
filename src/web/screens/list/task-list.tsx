import { useEffect, useRef, type ReactNode } from "react";
import { useSignal } from "../../ui/hooks.ts";
import { VirtualList } from "../../ui/virtual-list.tsx";
import type { AddModel } from "../add/add-model.ts";
import { GroupHeading } from "./group-heading.tsx";
import type { Items } from "./items.ts";
import type { ListModel, ListState } from "./list-model.ts";
import { rowOf } from "./task-row.tsx";

export interface ListParts {
  readonly state: ListState;
  readonly model: ListModel;
  readonly adding: AddModel;
}

interface Props extends ListParts {
  readonly label: string;
  readonly items: Items;
  readonly scroller: HTMLElement | null;
}

export function TaskList({ label, items, scroller, state, model, adding }: Props): ReactNode {
  const lastAdded = useSignal(adding.lastAdded);
  const { cursor, focusRequest } = state;

  // The cursor's row is always drawn, so the focus can go to it at once, and that scrolls it into view.
  const handled = useRef(focusRequest);
  useEffect(() => {
    if (handled.current === focusRequest) return;
    handled.current = focusRequest;
    const link = scroller?.querySelector<HTMLElement>(`[data-task="${CSS.escape(cursor ?? "")}"] a`);
    link?.focus({ preventScroll: true });
    link?.closest("li")?.scrollIntoView({ block: "nearest" });
    if (cursor === undefined) document.querySelector("h1")?.focus();
  }, [focusRequest, cursor, scroller]);

  return (
    <VirtualList
      label={label}
      scroller={scroller}
      count={items.length}
      keyAt={items.keyAt}
      onEndInSight={state.isBoard ? undefined : model.completed.showMore}
      keep={items.indexOf(cursor)}
      reveal={lastAdded === undefined ? undefined : { key: lastAdded, index: () => items.indexOf(lastAdded) }}
      rowAt={(index) => {
        const item = items.at(index);
        if (item?.kind === "heading")
          return <GroupHeading group={item.group} model={model} adding={adding} />;
        return item && rowOf(item, state, model);
      }}
    />
  );
}
