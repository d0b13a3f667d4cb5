import type { ReadonlySignal } from "@preact/signals-core";
import {
  CalendarDays,
  CalendarRange,
  ChartColumn,
  Inbox,
  Layers,
  ListFilter,
  Plus,
  Search,
  Settings,
  ShieldAlert,
  Sun,
  Tag,
  Trash2,
  UserCheck,
  Users,
} from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { isShared, type List } from "../../../domain/model/list.ts";
import { keyOf, pageOf, type Page } from "../../navigation/route.ts";
import type { Drop } from "../../task-actions.ts";
import { IconButton } from "../../ui/button.tsx";
import { dropInside, dropZone, watchForDrag } from "../../ui/drag.ts";
import { useIsPhone, useScope, useSignal } from "../../ui/hooks.ts";
import { writeKeys } from "../../ui/keys.ts";
import { Link } from "../../ui/link.tsx";
import { ListDot } from "../../ui/list-dot.tsx";
import { Logo } from "../../ui/logo.tsx";
import { OrganiseModel } from "../list/organise-model.ts";
import type { SyncModel } from "../sync/sync-model.ts";
import { SyncBadge } from "../sync/sync-view.tsx";
import type { SidebarState } from "./sidebar-model.ts";
import styles from "./sidebar.module.css";

interface Props {
  readonly state: ReadonlySignal<SidebarState>;
  readonly current: Page;
  readonly onLeave: () => void;
  readonly sync?: SyncModel;
}

export function Sidebar({ state, current, onLeave, sync }: Props): ReactNode {
  const scope = useScope();
  const { text, commands } = scope;
  const { inbox, lists, archived, filters, tags, counts, tagCounts } = useSignal(state);
  const { today } = useSignal(scope.calendar);
  const isPhone = useIsPhone();

  function entry(
    page: Page,
    icon: ReactNode,
    label: string,
    count = 0,
    props?: Omit<ComponentProps<"a">, "href">,
  ): ReactNode {
    return (
      <Link
        key={keyOf(page)}
        {...props}
        to={{ page }}
        aria-current={keyOf(page) === keyOf(current) ? "page" : undefined}
        className={styles.entry}
        onClick={onLeave}
      >
        {icon}
        <span dir="auto">
          {label}
          {"id" in page && lists.some((list) => list.id === page.id && isShared(list)) && <Users />}
        </span>
        {count > 0 && (
          <small aria-label={text.shell.openTasks(count)}>{count.toLocaleString(text.locale)}</small>
        )}
      </Link>
    );
  }

  function listEntry(list: List): ReactNode {
    type Beside = { id: string; side: "before" | "after" };
    const onDrop = ({ id, side }: Beside): void => new OrganiseModel(scope).putBeside(list, id, side);
    return entry(pageOf(list), <ListDot list={list} />, list.name, counts.get(list.id), {
      ...dropInside<Drop>("task", { relation: "end", listId: list.id, sectionId: null }),
      ...dropZone<Beside>(
        "list",
        (["before", "after"] as const).map((side) => ({ look: side, target: { id: list.id, side } })),
      ),
      draggable: false,
      onPointerDown: (event) => watchForDrag(event, { kind: "list", label: list.name, onDrop }),
    });
  }

  function heading(label: string, command?: "addList" | "addFilter"): ReactNode {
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
  }

  return (
    <nav aria-label={text.shell.navigation} className={styles.sidebar}>
      <div className={styles.brand}>
        <Logo />
      </div>
      <div className={styles.pages} data-scrolls>
        {!isPhone && (
          <button type="button" className={styles.entry} onClick={() => commands.run("palette")}>
            <Search />
            <span>{text.pages.search}</span>
            <small aria-hidden>{writeKeys("Mod+k")}</small>
          </button>
        )}
        {entry(
          { name: "inbox" },
          <Inbox />,
          text.pages.inbox,
          counts.get(inbox?.id ?? ""),
          dropInside<Drop>("task", inbox && { relation: "end", listId: inbox.id, sectionId: null }),
        )}
        {entry(
          { name: "today" },
          <Sun />,
          text.pages.today,
          counts.get("today"),
          dropInside<Drop>("task", { relation: "day", day: today }),
        )}
        {entry({ name: "upcoming" }, <CalendarRange />, text.pages.upcoming)}
        {entry({ name: "calendar" }, <CalendarDays />, text.pages.calendar)}
        {entry({ name: "all" }, <Layers />, text.pages.all)}
        {(lists.some(isShared) || counts.has("assigned")) &&
          entry({ name: "assigned" }, <UserCheck />, text.pages.assigned, counts.get("assigned"))}
        {entry({ name: "statistics" }, <ChartColumn />, text.pages.statistics)}
        {heading(text.shell.lists, "addList")}
        {lists.map(listEntry)}
        {heading(text.shell.filters, "addFilter")}
        {filters.map(({ id, name }) => entry({ name: "filters", id }, <ListFilter />, name, counts.get(id)))}
        {tags.length > 0 && heading(text.shell.tags)}
        {tags.map((tag) =>
          entry(
            { name: "tags", id: tag },
            <Tag />,
            tag,
            tagCounts.get(tag),
            dropInside<Drop>("task", { relation: "tag", tag }),
          ),
        )}
        {archived.length > 0 && (
          <details className={styles.archive}>
            <summary>{text.shell.archived}</summary>
            {archived.map(listEntry)}
          </details>
        )}
      </div>
      {!isSecureContext && (
        <p className={styles.note}>
          <ShieldAlert size={17} />
          {text.shell.needsHttps}
        </p>
      )}
      {entry({ name: "trash" }, <Trash2 />, text.pages.trash)}
      {entry({ name: "settings" }, <Settings />, text.pages.settings)}
      {sync && <SyncBadge model={sync} className={styles.entry} />}
    </nav>
  );
}

const TABS = [
  [{ name: "inbox" }, Inbox],
  [{ name: "today" }, Sun],
  [{ name: "upcoming" }, CalendarRange],
  [{ name: "search", query: "" }, Search],
] as const;

/** The pages that a thumb reaches for most. */
export function TabBar({ current }: { current: Page }): ReactNode {
  const { text } = useScope();
  return (
    <nav aria-label={text.shell.tabs} className={styles.tabs}>
      {TABS.map(([page, Icon]) => (
        <Link key={page.name} to={{ page }} aria-current={page.name === current.name ? "page" : undefined}>
          <Icon size={21} />
          {text.pages[page.name]}
        </Link>
      ))}
    </nav>
  );
}
