import type { ReadonlySignal } from "@preact/signals-core";
import {
  CalendarDays,
  CalendarRange,
  ChartColumn,
  Inbox,
  Layers,
  ListFilter,
  Search,
  Settings,
  ShieldAlert,
  Sun,
  Tag,
  Trash2,
  UserCheck,
} from "lucide-react";
import type { ReactNode } from "react";
import { memo } from "react";
import { isShared, type List } from "../../../domain/model/list.ts";
import type { Drop } from "../../actions/task-actions.ts";
import { HOME, keyOf, pageOf, type Page } from "../../navigation/route.ts";
import { useIsPhone, useScope, useSignal } from "../../ui/hooks.ts";
import { writeKeys } from "../../ui/keys.ts";
import { Link } from "../../ui/link.tsx";
import { Logo } from "../../ui/logo.tsx";
import type { SyncModel } from "../sync/sync-model.ts";
import { SyncBadge } from "../sync/sync-view.tsx";
import { Entry, Heading, type EntryProps } from "./sidebar-entry.tsx";
import type { SidebarState } from "./sidebar-model.ts";
import styles from "./sidebar.module.css";

interface Props {
  readonly state: ReadonlySignal<SidebarState>;
  /** The key of the page that is shown. */
  readonly current: string;
  readonly onLeave: () => void;
  readonly sync?: SyncModel;
}

export const Sidebar = memo(function Sidebar({ state, current, onLeave, sync }: Props): ReactNode {
  const { text, commands, calendar } = useScope();
  const { inbox, lists, archived, filters, tags, counts, tagCounts } = useSignal(state);
  const { today } = useSignal(calendar);
  const isPhone = useIsPhone();

  function entry(page: Page, icon: EntryProps["icon"], label: string, count = 0, drop?: Drop): ReactNode {
    const path = keyOf(page);
    return (
      <Entry
        key={path}
        {...{ path, icon, label, count, onLeave }}
        isCurrent={path === current}
        drop={drop && JSON.stringify(drop)}
      />
    );
  }

  const listEntry = (list: List, icon: EntryProps["icon"] = list): ReactNode =>
    entry(pageOf(list), icon, list.name, counts.get(list.id), {
      relation: "end",
      listId: list.id,
      sectionId: null,
    });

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
        {inbox ? listEntry(inbox, Inbox) : entry(HOME, Inbox, text.pages.inbox)}
        {entry({ name: "today" }, Sun, text.pages.today, counts.get("today"), {
          relation: "day",
          day: today,
        })}
        {entry({ name: "upcoming" }, CalendarRange, text.pages.upcoming)}
        {entry({ name: "calendar" }, CalendarDays, text.pages.calendar)}
        {entry({ name: "all" }, Layers, text.pages.all)}
        {(lists.some(isShared) || counts.has("assigned")) &&
          entry({ name: "assigned" }, UserCheck, text.pages.assigned, counts.get("assigned"))}
        {entry({ name: "statistics" }, ChartColumn, text.pages.statistics)}
        <Heading label={text.shell.lists} command="addList" onLeave={onLeave} />
        {lists.map((list) => listEntry(list))}
        <Heading label={text.shell.filters} command="addFilter" onLeave={onLeave} />
        {filters.map(({ id, name }) => entry({ name: "filters", id }, ListFilter, name, counts.get(id)))}
        {tags.length > 0 && <Heading label={text.shell.tags} onLeave={onLeave} />}
        {tags.map((tag) =>
          entry({ name: "tags", id: tag }, Tag, tag, tagCounts.get(tag), { relation: "tag", tag }),
        )}
        {archived.length > 0 && (
          <details className={styles.archive}>
            <summary>{text.shell.archived}</summary>
            {archived.map((list) => listEntry(list))}
          </details>
        )}
      </div>
      {!isSecureContext && (
        <p className={styles.note}>
          <ShieldAlert size={17} />
          {text.shell.needsHttps}
        </p>
      )}
      {entry({ name: "trash" }, Trash2, text.pages.trash)}
      {entry({ name: "settings" }, Settings, text.pages.settings)}
      {sync && <SyncBadge model={sync} className={styles.entry} />}
    </nav>
  );
});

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
