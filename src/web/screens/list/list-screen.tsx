import { CircleCheckBig, Coffee, Inbox, ListX, RefreshCw } from "lucide-react";
import { useCallback, useMemo, useState, type ReactNode } from "react";
import type { Id } from "../../../domain/model/id.ts";
import { inbox } from "../../../domain/queries/lists.ts";
import { refresh } from "../../actions.ts";
import type { Page } from "../../navigation/route.ts";
import { useModel, useScope, useSignal, useText } from "../../ui/hooks.ts";
import { Action, ActionMenu } from "../../ui/menu.tsx";
import { LoadFailed, Notice } from "../../ui/notice.tsx";
import { PageFrame } from "../../ui/page.tsx";
import { PullToRefresh } from "../../ui/pull-to-refresh.tsx";
import { Segmented } from "../../ui/segmented.tsx";
import { VirtualList } from "../../ui/virtual-list.tsx";
import { AddModel } from "../add/add-model.ts";
import { AddTask } from "../add/add-view.tsx";
import { ListModel } from "./list-model.ts";
import { TaskRow } from "./task-row.tsx";

const PICTURES = { all: Inbox, active: Coffee, completed: CircleCheckBig };
const PAGE: Page = { name: "inbox" };

export function InboxScreen(): ReactNode {
  const scope = useScope();
  const list = useSignal(useMemo(() => scope.repository.observe(inbox()), [scope]));
  const content = useSignal(scope.device.content);
  if (list) return <ListScreen key={list.id} listId={list.id} />;
  return (
    <PageFrame heading={scope.text.shell.inbox}>
      {content === "failed" && <LoadFailed onRetry={() => void refresh(scope)} />}
    </PageFrame>
  );
}

function ListScreen({ listId }: { listId: Id }): ReactNode {
  const text = useText();
  const model = useModel((scope) => new ListModel(scope, listId));
  const adding = useModel((scope) => new AddModel(scope, listId));
  const { filter, open, completed, vacancy, openTaskId, canClear, isRefreshing } = useSignal(model.state);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const taskAt = useCallback(
    (index: number) => open[index] ?? completed[index - open.length],
    [open, completed],
  );
  const keyAt = useCallback((index: number) => taskAt(index)?.id ?? "", [taskAt]);
  const lastAdded = useSignal(adding.lastAdded);

  return (
    <PageFrame
      heading={text.shell.inbox}
      scroller={setScroller}
      controls={
        <Segmented
          label={text.list.show}
          options={text.list.filters}
          value={filter}
          onChange={model.setFilter}
        />
      }
      menu={
        <ActionMenu label={text.list.menu}>
          <Action
            icon={ListX}
            label={text.list.clearCompleted}
            onAction={model.clearCompleted}
            isDisabled={!canClear}
          />
          <Action icon={RefreshCw} label={text.list.refresh} onAction={model.refresh} />
        </ActionMenu>
      }
      pinned={<AddTask model={adding} />}
    >
      <PullToRefresh scroller={scroller} isRefreshing={isRefreshing} onRefresh={model.refresh} />
      {vacancy === "empty" && <Notice icon={PICTURES[filter]} {...text.list.empty[filter]} />}
      {vacancy === "failed" && <LoadFailed onRetry={model.refresh} />}
      <VirtualList
        label={text.list.tasks}
        scroller={scroller}
        count={open.length + completed.length}
        keyAt={keyAt}
        reveal={lastAdded !== undefined && open.at(-1)?.id === lastAdded ? open.length - 1 : undefined}
        rowAt={(index) => {
          const task = taskAt(index);
          return (
            task && (
              <TaskRow
                task={task}
                page={PAGE}
                isOpen={task.id === openTaskId}
                onComplete={model.setCompleted}
              />
            )
          );
        }}
      />
    </PageFrame>
  );
}
