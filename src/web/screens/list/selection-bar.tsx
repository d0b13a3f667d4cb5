import {
  ArrowDown,
  ArrowUp,
  Calendar,
  CheckCheck,
  CircleCheck,
  Flag,
  FolderInput,
  ListIndentDecrease,
  ListIndentIncrease,
  Tag,
  Trash2,
  User,
  X,
} from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../../ui/button.tsx";
import { useIsPhone, useScope, useSignal } from "../../ui/hooks.ts";
import { ActionMenu, CommandAction } from "../../ui/menu.tsx";
import styles from "./list.module.css";

const BUTTONS = [
  ["complete", CircleCheck],
  ["due", Calendar],
  ["move", FolderInput],
  ["priority", Flag],
  ["tags", Tag],
  ["delete", Trash2],
] as const;

/** The same commands as the keys, for the tasks that are selected. */
export function SelectionBar({ count }: { count: number | undefined }): ReactNode {
  return count !== undefined && <Bar count={count} />;
}

function Bar({ count }: { count: number }): ReactNode {
  const { text, commands } = useScope();
  const available = useSignal(commands.available);
  const inView = useIsPhone() ? 3 : BUTTONS.length;
  return (
    <div role="group" aria-label={text.selection.label} className={styles.selectionBar}>
      <IconButton icon={X} label={text.commands.selectNone} onPress={available.selectNone} />
      <p aria-live="polite">{text.selection.count(count)}</p>
      {BUTTONS.slice(0, inView).map(([name, icon]) => (
        <IconButton
          key={name}
          icon={icon}
          label={text.commands[name]}
          isDisabled={count === 0}
          onPress={available[name]}
        />
      ))}
      <ActionMenu label={text.common.more}>
        {BUTTONS.slice(inView).map(([name, icon]) => (
          <CommandAction key={name} name={name} icon={icon} />
        ))}
        <CommandAction name="assignee" icon={User} />
        <ArrangeActions />
        <CommandAction name="selectAll" icon={CheckCheck} />
      </ActionMenu>
    </div>
  );
}

/** All that a drag can do within a page, without one. */
export function ArrangeActions(): ReactNode {
  return (
    <>
      <CommandAction name="moveUp" icon={ArrowUp} />
      <CommandAction name="moveDown" icon={ArrowDown} />
      <CommandAction name="nest" icon={ListIndentIncrease} />
      <CommandAction name="unnest" icon={ListIndentDecrease} />
    </>
  );
}
