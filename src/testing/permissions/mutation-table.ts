import { taskDate } from "../../domain/dates/task-date.ts";
import type { Id } from "../../domain/model/id.ts";
import { rankAt } from "../../domain/model/rank.ts";
import type { Row } from "../../domain/model/row.ts";
import { newSettings } from "../../domain/model/settings.ts";
import type { ImportedRow } from "../../domain/mutations/importing.ts";
import type { ArgsOf, MutationName } from "../../domain/mutations/mutation.ts";
import type { Refusal } from "../../domain/mutations/refusal.ts";
import { aList, aTask, LONG_AGO } from "../builders.ts";
import { NEW } from "./rights.ts";

/** `ignored` is not refused, and changes nothing. */
type Outcome = "applied" | "ignored" | Refusal;

/** An outsider is a former member, a stranger or the administrator. */
type Outcomes = Readonly<Record<"owner" | "editor" | "viewer" | "outsider", Outcome>>;

interface MutationRow<Args> {
  /** Aimed at one list. Give every argument that can hold an id one, since those are what gets substituted. */
  readonly args: (list: Id, actor: Id) => Args;
  /** When it is aimed at the shared list. */
  readonly outcomes: Outcomes;
  /** The path of an argument that makes a row when its id is free, although the id here is taken. */
  readonly makes?: string;
}

const EDITORS: Outcomes = { owner: "applied", editor: "applied", viewer: "readOnly", outsider: "notFound" };
const OWNER: Outcomes = { owner: "applied", editor: "ownerOnly", viewer: "ownerOnly", outsider: "notFound" };
const ANYONE: Outcomes = { owner: "applied", editor: "applied", viewer: "applied", outsider: "applied" };

const rank = rankAt("2026-06-01T00:00:00.000Z");
const placeIn = (list: Id): { listId: Id; sectionId: Id; parentId: Id } => ({
  listId: list,
  sectionId: `${list}-section`,
  parentId: `${list}-done`,
});
/** A parent decides the list and rules out a section, so those two count only without one. */
const topOf = (list: Id): { listId: Id; sectionId: Id; parentId: null } => ({
  ...placeIn(list),
  parentId: null,
});
const reverting =
  (place: (list: Id) => object) =>
  (list: Id, actor: Id): ArgsOf<"revert"> => ({
    steps: [
      {
        id: `${list}-trashed`,
        from: { listId: list, sectionId: null, parentId: null, rank: rankAt(LONG_AGO), assigneeId: null },
        to: { ...place(list), rank, assigneeId: actor },
      },
    ],
  });

/** A row as a device would hold it after these parts were edited, in a history that the server has lost. */
function givingBack(
  parts: string[],
  outcomes: Outcomes,
  rowFor: (list: Id, actor: Id) => Row,
): MutationRow<ArgsOf<"giveBack">> {
  const stamps = Object.fromEntries(parts.map((part) => [part, Date.parse(LONG_AGO)]));
  return { args: (list, actor) => ({ row: { ...rowFor(list, actor), stamps } }), outcomes, makes: ".row.id" };
}

const named = { name: "Name", rank, deletedAt: null };
const comment = { kind: "comment", text: "Text", createdAt: LONG_AGO, deletedAt: null } as const;
const completion = {
  kind: "completion",
  id: `${NEW}@last`,
  at: LONG_AGO,
  due: null,
  deletedAt: null,
} as const;

const importing = (
  outcomes: Outcomes,
  row: (list: Id, actor: Id) => ImportedRow,
): MutationRow<ArgsOf<"importRows">> => ({
  args: (list, actor) => ({ rows: [row(list, actor)] }),
  outcomes,
});

const MUTATIONS: { readonly [Name in MutationName]: readonly MutationRow<ArgsOf<Name>>[] } = {
  addTask: [placeIn, topOf].map((place) => ({
    args: (list, actor) => ({ id: NEW, title: "Title", assigneeId: actor, ...place(list) }),
    outcomes: EDITORS,
  })),
  editTask: [
    {
      args: (list, actor) => ({ id: `${list}-task`, set: { title: "Title", assigneeId: actor } }),
      outcomes: EDITORS,
    },
  ],
  moveTask: [placeIn, topOf].map((place) => ({
    args: (list) => ({ id: `${list}-task`, rank, ...place(list) }),
    outcomes: EDITORS,
  })),
  completeTask: [{ args: (list) => ({ id: `${list}-task` }), outcomes: EDITORS }],
  advanceRepeat: [
    {
      args: (list) => ({
        id: `${list}-task`,
        occurrence: taskDate("2027-01-01"),
        rule: "FREQ=DAILY",
        next: { due: taskDate("2027-01-02") },
      }),
      outcomes: EDITORS,
    },
  ],
  reopenTask: [{ args: (list) => ({ id: `${list}-done` }), outcomes: EDITORS }],
  tagTasks: [
    { args: (list) => ({ ids: [`${list}-task`, `${list}-done`], add: ["more"] }), outcomes: EDITORS },
  ],
  renameTag: [{ args: (list) => ({ ids: [`${list}-task`], from: "tag", name: "Name" }), outcomes: EDITORS }],

  addList: [{ args: () => ({ id: NEW, name: "Name" }), outcomes: ANYONE }],
  editList: [{ args: (id) => ({ id, set: { name: "Name" } }), outcomes: { ...OWNER, viewer: "readOnly" } }],
  shareList: [
    { args: (id) => ({ id, userId: "bystander", person: "Name", role: "editor" }), outcomes: OWNER },
  ],
  unshareList: [
    { args: (id) => ({ id, userId: "viewer" }), outcomes: { ...OWNER, viewer: "applied" } },
    {
      args: (id, userId) => ({ id, userId }),
      outcomes: { ...ANYONE, owner: "ownerStays", outsider: "ignored" },
    },
  ],
  handOverList: [{ args: (id) => ({ id, userId: "editor" }), outcomes: OWNER }],

  addComment: [{ args: (list) => ({ id: NEW, taskId: `${list}-task`, text: "Text" }), outcomes: EDITORS }],
  editComment: [
    { args: (list, actor) => ({ id: `${list}-comment-by-${actor}`, text: "Text" }), outcomes: EDITORS },
    {
      args: (list) => ({ id: `${list}-comment-by-editor`, text: "Text" }),
      outcomes: { ...EDITORS, owner: "authorOnly" },
    },
  ],
  addSection: [{ args: (listId) => ({ id: NEW, listId, name: "Name" }), outcomes: EDITORS }],
  editSection: [{ args: (list) => ({ id: `${list}-section`, set: { name: "Name" } }), outcomes: EDITORS }],

  addFilter: [{ args: () => ({ id: NEW, name: "Name", query: "word" }), outcomes: ANYONE }],
  editFilter: [{ args: (_, actor) => ({ id: `${actor}-filter`, set: { name: "Name" } }), outcomes: ANYONE }],
  editSettings: [{ args: () => ({ set: { theme: "dark" } }), outcomes: ANYONE }],

  importRows: [
    ...[placeIn, topOf].map((place) =>
      importing(EDITORS, (list, assigneeId) => ({
        kind: "task",
        id: NEW,
        title: "Title",
        assigneeId,
        rank,
        ...place(list),
        completedAt: null,
        createdAt: LONG_AGO,
        updatedAt: LONG_AGO,
        deletedAt: null,
      })),
    ),
    importing(EDITORS, (listId) => ({ kind: "section", id: NEW, listId, name: "Name", rank })),
    importing(EDITORS, (list) => ({
      kind: "comment",
      id: NEW,
      taskId: `${list}-task`,
      text: "Text",
      createdAt: LONG_AGO,
    })),
    importing(EDITORS, (listId) => ({ kind: "completion", id: `${NEW}@`, listId, at: LONG_AGO, due: null })),
    importing(ANYONE, () => ({
      kind: "list",
      id: NEW,
      name: "Name",
      color: "red",
      rank,
      archivedAt: null,
      deletedAt: null,
    })),
    importing(ANYONE, () => ({ kind: "filter", id: NEW, name: "Name", query: "word", rank })),
  ],

  trash: [
    { args: (list) => ({ ids: [`${list}-task`] }), outcomes: EDITORS },
    { args: (list) => ({ ids: [list] }), outcomes: { ...EDITORS, editor: "ownerOnly" } },
    {
      args: (list) => ({ ids: [`${list}-comment-by-viewer`] }),
      outcomes: { ...EDITORS, editor: "authorOnly" },
    },
  ],
  clearCompleted: [{ args: (list) => ({ ids: [`${list}-done`] }), outcomes: EDITORS }],
  restore: [{ args: (list) => ({ ids: [`${list}-trashed`] }), outcomes: EDITORS }],
  purge: [{ args: (list) => ({ ids: [`${list}-trashed`] }), outcomes: EDITORS }],
  revert: [
    ...[placeIn, topOf].map((place) => ({ args: reverting(place), outcomes: EDITORS })),
    {
      args: (list) => ({
        steps: [{ id: `${list}-task`, from: { deletedAt: null }, to: { deletedAt: LONG_AGO } }],
      }),
      outcomes: EDITORS,
    },
  ],
  giveBack: [
    // An outsider must not learn from the answer whether a row has been edited since some time.
    givingBack([], { ...EDITORS, owner: "ignored", editor: "ignored", viewer: "ignored" }, (list) =>
      aTask({ id: `${list}-task`, listId: list }),
    ),
    givingBack(["title", "place", "assigneeId"], EDITORS, (list, actor) =>
      aTask({ id: `${list}-task`, title: "Title", assigneeId: actor, createdBy: actor, ...placeIn(list) }),
    ),
    givingBack(["title"], EDITORS, (list, actor) =>
      aTask({ id: NEW, title: "Title", createdBy: actor, ...topOf(list) }),
    ),
    givingBack(["name", "member:stranger"], OWNER, (id, actor) =>
      aList({ id, name: "Name", members: { stranger: "editor", [actor]: "owner" } }),
    ),
    givingBack(["text"], EDITORS, (listId, authorId) => ({
      ...comment,
      id: NEW,
      listId,
      taskId: `${listId}-task`,
      authorId,
    })),
    givingBack(["text"], { ...EDITORS, owner: "ignored", viewer: "ignored" }, (listId, authorId) => ({
      ...comment,
      id: `${listId}-comment-by-editor`,
      listId,
      taskId: `${listId}-task`,
      authorId,
    })),
    givingBack(["name"], EDITORS, (listId) => ({
      kind: "section",
      id: `${listId}-section`,
      listId,
      ...named,
    })),
    givingBack(["name"], EDITORS, (listId) => ({ kind: "section", id: NEW, listId, ...named })),
    givingBack([], EDITORS, (listId) => ({ ...completion, listId })),
    givingBack([], ANYONE, (_, userId) => ({ ...completion, userId })),
    givingBack(["name"], ANYONE, (_, userId) => ({
      kind: "filter",
      id: NEW,
      userId,
      query: "word",
      ...named,
    })),
    givingBack(["theme"], ANYONE, (_, actor) => ({ ...newSettings(actor, "Name"), theme: "dark" })),
  ],
};

export const MUTATION_ROWS = Object.entries(MUTATIONS).flatMap(([name, rows]) =>
  rows.map((row, index) => ({ name, number: index + 1, ...row })),
);
