import { addDays, type Day } from "../../../domain/dates/days.ts";
import { taskDate } from "../../../domain/dates/task-date.ts";
import type { Filter } from "../../../domain/model/filter.ts";
import { isShared, mayEdit, type List } from "../../../domain/model/list.ts";
import type { Section } from "../../../domain/model/section.ts";
import type { Task } from "../../../domain/model/task.ts";
import type { AddTask } from "../../../domain/mutations/editing.ts";
import { agendaDayOf, belongsToToday, isInActiveList } from "../../../domain/queries/agenda.ts";
import type { Sort } from "../../../domain/queries/orders.ts";
import { groupBy } from "../../../domain/queries/outline.ts";
import type { TaskSelection } from "../../../domain/queries/tasks.ts";
import { matcherFor, type FoldedTexts } from "../../../domain/search/match.ts";
import { parseSearch } from "../../../domain/search/parse.ts";
import type { Drop } from "../../actions/task-actions.ts";
import type { Scope } from "../../scope/scope.ts";

export type NewTaskDefaults = Partial<Pick<AddTask, "listId" | "sectionId" | "parentId" | "due" | "tags">>;

export interface Group {
  readonly key: string;
  /** A group with none stands without a heading. */
  readonly title?: string;
  readonly detail?: string;
  readonly tasks: readonly Task[];
  readonly drop?: Drop;
  readonly defaults?: NewTaskDefaults;
  readonly section?: Section;
  readonly isOverdue?: boolean;
}

/** What makes one page of tasks differ from another. Everything else about them is the same. */
export interface PageSpec extends Pick<TaskSelection, "listId" | "where"> {
  readonly heading: string;
  readonly subheading?: string;
  readonly group: (tasks: readonly Task[]) => Group[];
  /** Whether tasks show under their parents and can be put in order by hand. */
  readonly isOutline?: boolean;
  readonly defaultSort: Sort;
  /** Absent where nothing can be added. */
  readonly defaults?: NewTaskDefaults;
  readonly empty: { readonly heading: string; readonly hint: string };
  readonly list?: List;
  readonly filter?: Filter;
  readonly tag?: string;
}

const DAYS_ALWAYS_SHOWN = 7;
const ungrouped: PageSpec["group"] = (tasks) => [{ key: "", tasks }];

// Each of these reads the signals that it depends on, so calling it in a `computed` keeps it current.

export function listSpec({ catalog, text, userId }: Scope, list: List): PageSpec {
  const sections = catalog.sections.value.filter(({ listId }) => listId === list.id);
  const place = (sectionId: string | null): Pick<Group, "drop" | "defaults"> => ({
    drop: { relation: "end", listId: list.id, sectionId },
    defaults: { sectionId },
  });
  return {
    heading: list.name,
    subheading:
      list.archivedAt !== null
        ? text.lists.isArchived
        : isShared(list)
          ? text.sharing.summary(Object.keys(list.members).length, mayEdit(list, userId))
          : undefined,
    list,
    listId: list.id,
    isOutline: true,
    defaultSort: "hand",
    defaults: mayEdit(list, userId) ? { listId: list.id } : undefined,
    empty: list.isInbox ? text.list.empty.all : text.list.empty.list,
    group(tasks) {
      const known = new Set<string | null>(sections.map(({ id }) => id));
      const bySection = groupBy(tasks, ({ sectionId }) => (known.has(sectionId) ? sectionId : null));
      return [
        { key: "", tasks: bySection.get(null) ?? [], ...place(null) },
        ...sections.map((section) => ({
          key: section.id,
          title: section.name,
          section,
          tasks: bySection.get(section.id) ?? [],
          ...place(section.id),
        })),
      ];
    },
  };
}

export function allSpec({ catalog, text }: Scope): PageSpec {
  const lists = catalog.lists.value;
  return {
    heading: text.pages.all,
    where: isInActiveList,
    isOutline: true,
    defaultSort: "hand",
    defaults: {},
    empty: text.list.empty.all,
    group(tasks) {
      const byList = groupBy(tasks, ({ listId }) => listId);
      return lists
        .filter(({ id }) => byList.has(id))
        .map(({ id, name }) => ({
          key: id,
          title: name,
          tasks: byList.get(id) ?? [],
          drop: { relation: "end", listId: id, sectionId: null },
          defaults: { listId: id },
        }));
    },
  };
}

export function todaySpec(scope: Scope): PageSpec {
  const { today, zone } = scope.calendar.value;
  const belongs = belongsToToday(today, zone);
  return {
    heading: scope.text.pages.today,
    subheading: scope.calendar.value.longDay(today),
    where: (task, rows) => belongs(task) && isInActiveList(task, rows),
    defaultSort: "due",
    defaults: dayGroup(scope, today, []).defaults,
    empty: scope.text.list.empty.today,
    group(tasks) {
      const [overdue, rest] = splitOverdue(scope, tasks);
      const due = { ...dayGroup(scope, today, rest), detail: undefined };
      return overdue ? [overdue, due] : [{ ...due, title: undefined }];
    },
  };
}

export function upcomingSpec(scope: Scope): PageSpec {
  const { today, zone } = scope.calendar.value;
  return {
    heading: scope.text.pages.upcoming,
    where(task, rows) {
      const day = agendaDayOf(task, zone);
      return day !== undefined && (task.completedAt === null || day >= today) && isInActiveList(task, rows);
    },
    defaultSort: "due",
    defaults: dayGroup(scope, today, []).defaults,
    empty: scope.text.list.empty.upcoming,
    group(tasks) {
      if (tasks.length === 0) return [];
      const [overdue, rest] = splitOverdue(scope, tasks);
      const byDay = groupBy(rest, (task) => {
        const day = agendaDayOf(task, zone);
        return day !== undefined && day > today ? day : today;
      });
      const days = new Set([
        ...Array.from({ length: DAYS_ALWAYS_SHOWN }, (_, days) => addDays(today, days)),
        ...byDay.keys(),
      ]);
      return [
        ...(overdue ? [overdue] : []),
        ...[...days].sort().map((day) => dayGroup(scope, day, byDay.get(day) ?? [])),
      ];
    },
  };
}

/** The day that is picked in the month calendar. */
export function daySpec(scope: Scope, day: Day): PageSpec {
  const calendar = scope.calendar.value;
  return {
    heading: scope.text.pages.calendar,
    where: (task, rows) => agendaDayOf(task, calendar.zone) === day && isInActiveList(task, rows),
    defaultSort: "due",
    defaults: dayGroup(scope, day, []).defaults,
    empty: scope.text.list.empty.day,
    group: (tasks) => [{ ...dayGroup(scope, day, tasks), title: calendar.longDay(day), detail: undefined }],
  };
}

export function assignedSpec({ text, userId }: Scope): PageSpec {
  return {
    heading: text.pages.assigned,
    where: (task, rows) => task.assigneeId === userId && isInActiveList(task, rows),
    group: ungrouped,
    defaultSort: "due",
    empty: text.list.empty.assigned,
  };
}

export function tagSpec({ text }: Scope, tag: string): PageSpec {
  return {
    heading: `@${tag}`,
    tag,
    where: (task, rows) => task.tags.includes(tag) && isInActiveList(task, rows),
    group: ungrouped,
    defaultSort: "due",
    defaults: { tags: [tag] },
    empty: text.list.empty.tag,
  };
}

export function searchSpec(scope: Scope, query: string, texts: FoldedTexts, filter?: Filter): PageSpec {
  const { text, userId, calendar, now } = scope;
  const search = parseSearch(query);
  const isBlank = query.trim() === "" && !filter;
  const matches =
    search.ok && !isBlank
      ? matcherFor(search.value, { userId, zone: calendar.value.zone, now: now.value, texts })
      : () => false;
  return {
    heading: filter?.name ?? text.pages.search,
    subheading: filter?.query,
    filter,
    where: filter ? (task, rows) => matches(task, rows) && isInActiveList(task, rows) : matches,
    group: ungrouped,
    defaultSort: "due",
    defaults: filter && {},
    empty: isBlank || !search.ok ? text.list.empty.blankSearch : text.list.empty.search,
  };
}

/** For a list or filter that is gone, or that has not arrived yet. */
export function missingSpec({ text }: Scope, heading = ""): PageSpec {
  return {
    heading,
    where: () => false,
    group: ungrouped,
    defaultSort: "hand",
    empty: text.list.empty.missing,
  };
}

function dayGroup({ calendar }: Scope, day: Day, tasks: readonly Task[]): Group {
  const { title, detail } = calendar.value.heading(day);
  return {
    key: day,
    title,
    detail,
    tasks,
    drop: { relation: "day", day },
    defaults: { due: taskDate(day) },
  };
}

function splitOverdue({ calendar, text }: Scope, tasks: readonly Task[]): [Group | undefined, Task[]] {
  const { today, zone } = calendar.value;
  const split = groupBy(tasks, ({ due }) => due !== null && zone.wallOf(due).day < today);
  const overdue = split.get(true);
  return [
    overdue && { key: "overdue", title: text.list.overdue, tasks: overdue, isOverdue: true },
    split.get(false) ?? [],
  ];
}
