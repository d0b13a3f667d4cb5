import { Plus } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { dropInside } from "../../ui/drag.ts";
import { useScope, useText } from "../../ui/hooks.ts";
import styles from "./board.module.css";
import { GroupHeading } from "./group-heading.tsx";
import { Items } from "./items.ts";
import type { Group } from "./page-spec.ts";
import { TaskList, type ListParts } from "./task-list.tsx";

/** A list with a column for each section. */
export function Board(parts: ListParts): ReactNode {
  const { text, commands } = useScope();
  const { spec, columns, items } = parts.state;
  const board = useMemo(
    // A completed subtask has no section, and is counted on its parent's card.
    () =>
      spec
        .group(items.completed.filter(({ parentId }) => parentId === null))
        .map((group, index) => ({ group, items: new Items(columns[index]?.rows ?? [], group.tasks) })),
    [spec, columns, items],
  );
  // Tasks in no section get a column only while there are some, or nothing else.
  const shown = board.filter(
    (column) => column.group.section ?? (column.items.length > 0 || board.length === 1),
  );
  return (
    <div className={styles.board} data-scrolls="across">
      {shown.map((column) => (
        <BoardColumn key={column.group.key} {...parts} {...column} />
      ))}
      {spec.defaults && (
        <Button look="quiet" onPress={() => commands.run("addSection")}>
          <Plus size={16} />
          {text.commands.addSection}
        </Button>
      )}
    </div>
  );
}

function BoardColumn({ group, items, ...parts }: ListParts & { group: Group; items: Items }): ReactNode {
  const text = useText();
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const title = group.title ?? text.board.noSection;
  return (
    <section aria-label={title} className={styles.column} {...dropInside("task", group.drop)}>
      <GroupHeading
        group={{ ...group, drop: undefined, detail: items.length.toLocaleString(text.locale) }}
        model={parts.model}
        adding={parts.adding}
      />
      <div ref={setScroller} className={styles.cards} data-scrolls>
        <TaskList {...parts} label={title} items={items} scroller={scroller} />
      </div>
    </section>
  );
}
