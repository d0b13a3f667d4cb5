import { Plus, Users, type LucideIcon } from "lucide-react";
import { memo, type ComponentProps, type ReactNode } from "react";
import { isShared, type List } from "../../../domain/model/list.ts";
import type { Drop } from "../../actions/task-actions.ts";
import { parseRoute } from "../../navigation/route.ts";
import type { Scope } from "../../scope/scope.ts";
import { IconButton } from "../../ui/button.tsx";
import { dropInside, dropZone, watchForDrag } from "../../ui/drag.ts";
import { useScope } from "../../ui/hooks.ts";
import { Link } from "../../ui/link.tsx";
import { ListDot } from "../../ui/list-dot.tsx";
import { OrganiseModel } from "../list/organise-model.ts";
import styles from "./sidebar.module.css";

/** Plain values, so that a tick draws again only the entries whose count it changed. */
export interface EntryProps {
  readonly path: string;
  readonly icon: LucideIcon | List;
  readonly label: string;
  readonly count: number;
  readonly isCurrent: boolean;
  /** What dropping a task here does, as JSON. */
  readonly drop: string | undefined;
  readonly onLeave: () => void;
}

export const Entry = memo(function Entry({
  path,
  icon: Icon,
  label,
  count,
  isCurrent,
  drop,
  onLeave,
}: EntryProps): ReactNode {
  const scope = useScope();
  const { text } = scope;
  const list = "kind" in Icon ? Icon : undefined;
  return (
    <Link
      {...dropInside("task", drop && (JSON.parse(drop) as Drop))}
      {...(list && reordering(scope, list))}
      to={parseRoute(path)}
      aria-current={isCurrent ? "page" : undefined}
      className={styles.entry}
      onClick={onLeave}
    >
      {"kind" in Icon ? <ListDot list={Icon} /> : <Icon />}
      <span dir="auto">
        {label}
        {list && isShared(list) && <Users />}
      </span>
      {count > 0 && (
        <small aria-label={text.shell.openTasks(count)}>{count.toLocaleString(text.locale)}</small>
      )}
    </Link>
  );
});

function reordering(scope: Scope, list: List): ComponentProps<"a"> {
  type Beside = { id: string; side: "before" | "after" };
  const onDrop = ({ id, side }: Beside): void => new OrganiseModel(scope).putBeside(list, id, side);
  return {
    ...dropZone<Beside>(
      "list",
      (["before", "after"] as const).map((side) => ({ look: side, target: { id: list.id, side } })),
    ),
    draggable: false,
    onPointerDown: (event) => watchForDrag(event, { kind: "list", label: list.name, onDrop }),
  };
}

interface HeadingProps extends Pick<EntryProps, "label" | "onLeave"> {
  readonly command?: "addList" | "addFilter";
}

export const Heading = memo(function Heading({ label, command, onLeave }: HeadingProps): ReactNode {
  const { text, commands } = useScope();
  return (
    <div className={styles.heading}>
      <h2>{label}</h2>
      {command && (
        <IconButton
          icon={Plus}
          label={text.commands[command]}
          onPress={() => (onLeave(), commands.run(command))}
        />
      )}
    </div>
  );
});
