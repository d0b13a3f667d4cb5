import { taskDate } from "../../src/domain/dates/task-date.ts";
import type { Rows } from "../../src/domain/model/row-set.ts";
import type { Change, Kind, Row } from "../../src/domain/model/row.ts";
import type { ArgsOf, MutationName } from "../../src/domain/mutations/mutation.ts";
import { undo } from "../../src/domain/use-cases/undo.ts";
import { LONG_AGO } from "../../src/testing/builders.ts";
import type { Dice } from "./dice.ts";

export const PEOPLE = ["ann", "bob", "cy"];

export interface Scene {
  readonly dice: Dice;
  /** What the person sees. */
  readonly rows: Rows;
  /** A word that has not been used yet. It serves as an id or a text. */
  readonly fresh: () => string;
  readonly lastChanges: readonly Change[];
}

/** Nobody asks for a give-back: a device makes it after a restore. */
type Asked = Exclude<MutationName, "giveBack">;
type Maker<Name extends Asked> = readonly [weight: number, make: (scene: Scene) => ArgsOf<Name> | undefined];

const TAGS = ["red", "green", "blue"];
const RULE = "FREQ=DAILY";
const day = (number: number) => taskDate(`2027-01-0${number}`);

/** Makes arguments from some row of a kind, if the person sees one. */
const on =
  <Args>(kind: Kind, make: (row, scene: Scene) => Args) =>
  (scene: Scene): Args | undefined => {
    const row = scene.dice.pick([...scene.rows.all(kind)]);
    return row && make(row, scene);
  };

function someIds({ dice, rows }: Scene, test: (row: Row) => boolean) {
  const ids = [...rows.ids()].filter((id) => test(rows.get(id)));
  return ids.length === 0 ? undefined : { ids: [...new Set([dice.pick(ids), dice.pick(ids)])] };
}

const isTask = (row) => row.kind === "task";
const isTrashed = (row) => Boolean(row.deletedAt);

function somePlace({ dice, rows }: Scene) {
  const lists = [...rows.all("list")];
  return {
    listId: dice.pick([...lists, ...lists.filter(({ isInbox }) => !isInbox)])?.id ?? "nowhere",
    sectionId: dice.pick([...rows.all("section"), undefined])?.id ?? null,
    parentId: (dice.chance(0.5) ? dice.pick([...rows.all("task")])?.id : null) ?? null,
    rank: `a${dice.below(9)}`,
  };
}

function someEdit({ id, notes }, { dice, fresh }: Scene) {
  return dice.pick([
    { id, set: { title: fresh() } },
    { id, set: { title: fresh(), priority: "high" } },
    { id, set: { notes: `${notes}\n${fresh()}`.trim() }, baseNotes: notes },
    { id, set: { notes: fresh() }, baseNotes: notes },
    { id, set: { due: day(1), repeat: { rule: RULE, from: "due" } } },
    { id, set: { assigneeId: dice.pick([...PEOPLE, null]) } },
  ]);
}

export const MAKERS: { readonly [Name in Asked]: Maker<Name> } = {
  addTask: [10, (scene) => ({ id: scene.fresh(), title: scene.fresh(), ...somePlace(scene) })],
  editTask: [10, on("task", someEdit)],
  moveTask: [6, on("task", ({ id }, scene) => ({ id, ...somePlace(scene) }))],
  completeTask: [2, on("task", ({ id }) => ({ id }))],
  advanceRepeat: [
    2,
    on("task", ({ id, due }, { dice }) => ({
      id,
      occurrence: due,
      rule: RULE,
      next: { due: day(2 + dice.below(3)) },
    })),
  ],
  reopenTask: [1, on("task", ({ id }) => ({ id }))],
  tagTasks: [
    3,
    on("task", ({ id }, { dice }) => ({ ids: [id], add: [dice.pick(TAGS)], remove: [dice.pick(TAGS)] })),
  ],
  renameTag: [
    1,
    on("task", ({ id }, { dice }) => ({ ids: [id], from: dice.pick(TAGS), name: dice.pick(TAGS) })),
  ],
  addList: [2, ({ fresh }) => ({ id: fresh(), name: fresh() })],
  editList: [1, on("list", ({ id }, { fresh }) => ({ id, set: { name: fresh() } }))],
  shareList: [
    6,
    on("list", ({ id }, { dice }) => {
      const userId = dice.pick(PEOPLE);
      return { id, userId, person: userId, role: dice.pick(["editor", "editor", "viewer"] as const) };
    }),
  ],
  unshareList: [3, on("list", ({ id }, { dice }) => ({ id, userId: dice.pick(PEOPLE) }))],
  handOverList: [2, on("list", ({ id }, { dice }) => ({ id, userId: dice.pick(PEOPLE) }))],
  addComment: [3, on("task", ({ id }, { fresh }) => ({ id: fresh(), taskId: id, text: fresh() }))],
  editComment: [1, on("comment", ({ id }, { fresh }) => ({ id, text: fresh() }))],
  addSection: [1, on("list", ({ id }, { fresh }) => ({ id: fresh(), listId: id, name: fresh() }))],
  editSection: [1, on("section", ({ id }, { fresh }) => ({ id, set: { name: fresh() } }))],
  addFilter: [1, ({ fresh }) => ({ id: fresh(), name: fresh(), query: fresh() })],
  editFilter: [1, on("filter", ({ id }, { fresh }) => ({ id, set: { query: fresh() } }))],
  editSettings: [1, ({ dice }) => ({ set: { theme: dice.pick(["light", "dark"] as const) } })],
  importRows: [
    2,
    (scene) => {
      const { fresh } = scene;
      const times = { completedAt: null, createdAt: LONG_AGO, updatedAt: LONG_AGO, deletedAt: null };
      const task = { kind: "task", id: fresh(), title: fresh(), ...somePlace(scene), ...times } as const;
      return {
        rows: [task, { kind: "comment", id: fresh(), taskId: task.id, text: fresh(), createdAt: LONG_AGO }],
      };
    },
  ],
  trash: [5, (scene) => someIds(scene, (row) => row.kind !== "list" || scene.dice.chance(0.2))],
  clearCompleted: [1, (scene) => someIds(scene, isTask)],
  restore: [2, (scene) => someIds(scene, isTrashed)],
  purge: [5, (scene) => someIds(scene, isTrashed)],
  revert: [3, ({ lastChanges }) => undo(lastChanges, LONG_AGO)[0]?.args as ArgsOf<"revert"> | undefined],
};
