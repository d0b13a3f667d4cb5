import { expect, it } from "vitest";
import { completionOf } from "../domain/model/completion.ts";
import { newSettings } from "../domain/model/settings.ts";
import { undo } from "../domain/use-cases/undo.ts";
import { aList, aTask, LONG_AGO, ME } from "../testing/builders.ts";
import { HERE, ImportBench, read, tryToRead } from "../testing/import-bench.ts";
import { EXPORT_FORMATS, exportAll } from "./export.ts";
import { describeProblem } from "./words.ts";

const exported = (format, rows) => exportAll(format, { rows, userId: ME, here: HERE }).text;
const section = (id, rank) => ({ kind: "section", id, listId: "home", name: "Soon", rank, deletedAt: null });
const comment = (fields) => ({
  kind: "comment",
  id: "c",
  listId: "home",
  taskId: "rent",
  authorId: ME,
  text: "Ask first",
  createdAt: LONG_AGO,
  deletedAt: null,
  ...fields,
});

const RENT = {
  title: "Pay rent",
  notes: '  Two "lines",\nindented ',
  priority: "high",
  tags: ["bills", "a, b"],
  start: "2027-01-30",
  due: "2027-02-28T09:00[Asia/Tokyo]",
  repeat: { rule: "FREQ=MONTHLY", from: "completion" },
  reminders: [{ minutesBefore: 30 }, { at: "2026-12-31T17:00:00.000Z" }],
};

const anAccount = () =>
  new ImportBench(
    { ...newSettings(ME), theme: "dark" },
    aList({ id: "home", name: "Home", color: "teal", rank: "a1" }),
    aList({ id: "twin", name: "Home", archivedAt: LONG_AGO, rank: "a0" }),
    aList({ id: "binned", name: "Inbox", deletedAt: LONG_AGO }),
    section("first", "a0"),
    section("second", "a1"),
    aTask({ id: "rent", ...RENT, listId: "home", sectionId: "second", assigneeId: ME }),
    aTask({ id: "part", listId: "home", parentId: "rent", completedAt: LONG_AGO, due: "2027-01-01T09:00" }),
    aTask({ id: "trashed", deletedAt: LONG_AGO }),
    aTask({ id: "with-it", parentId: "trashed", deletedAt: LONG_AGO }),
    aTask({ id: "hidden", listId: "binned" }),
    comment(),
    completionOf({ id: "rent", listId: "home", due: "2027-01-31" }, LONG_AGO),
    { kind: "completion", id: "purged@last", userId: ME, at: LONG_AGO, due: null, deletedAt: null },
    { kind: "filter", id: "filter", userId: ME, name: "Bills", query: "@bills", rank: "a0", deletedAt: null },
  );

/** Numbers the ids in the order that they appear in, which keeps what points to what. */
function withNumberedIds(text) {
  const numbers = new Map();
  return text.replace(
    /(?<="(?:id|\w+Id)": ")[^"@]+/g,
    (id) => numbers.get(id) ?? numbers.set(id, numbers.size).get(id),
  );
}

it("gives the same JSON after a trip through an empty account", () => {
  const [first, empty] = [exported("json", anAccount()), new ImportBench()];

  empty.import(read(first));

  expect(withNumberedIds(exported("json", empty))).toBe(withNumberedIds(first));
  expect(JSON.parse(first)).toMatchObject({
    tasks: { length: 5 },
    lists: { length: 4 },
    completions: { length: 2 },
  });
  expect(empty.import(read(first)).intents).toEqual([]);
});

it("brings back filters and completions too after an undo", () => {
  const [reading, bench] = [read(exported("json", anAccount())), new ImportBench()];
  bench.apply(undo(bench.import(reading).changes, bench.now));

  bench.import(reading);

  expect(JSON.parse(exported("json", bench))).toMatchObject({
    filters: { length: 1 },
    completions: { length: 2 },
  });
});

it.each(EXPORT_FORMATS)("adds nothing when one's own %s is imported", (format) => {
  const account = anAccount();

  const { intents, counts } = account.import(read(exported(format, account)));

  expect([intents, counts.alreadyThere]).toEqual([[], format === "json" ? 5 : 2]);
});

it("keeps the name of someone else in their comment", () => {
  const account = new ImportBench(
    aList({ id: "home", names: { ann: "Ann" } }),
    aTask({ id: "rent", listId: "home" }),
    comment({ authorId: "ann" }),
  );

  expect(read(exported("json", account)).bundle.tasks[0].comments).toMatchObject([
    { text: "Ann: Ask first" },
  ]);
});

it("names the field that is wrong in JSON", () => {
  const text = exported("json", anAccount()).replace('"2027-01-30"', '"2027-02-30"');

  expect(describeProblem(tryToRead(text).error)).toBe('"2027-02-30" in tasks[2].start cannot be read.');
});

it("carries a task through CSV", () => {
  const empty = new ImportBench();

  empty.import(read(exported("csv", anAccount())));

  expect(empty.tasks).toMatchObject([
    { ...RENT, createdAt: LONG_AGO },
    { parentId: empty.tasks[0].id, completedAt: LONG_AGO, due: "2027-01-01T09:00", notes: "" },
  ]);
});

it.each(["=1+1", "+49 30", "-5", "@home", "'=quoted", "\t=tab"])(
  "keeps %j as text in CSV, and gives it back",
  (notes) => {
    const text = exported("csv", new ImportBench(aTask({ notes })));

    expect(text).toContain(`'${notes}`);
    expect(read(text).bundle.tasks[0].notes).toBe(notes);
  },
);

it("keeps a snooze a snooze through JSON", () => {
  const reminders = [{ at: "2027-01-01T09:00:00.000Z", isSnooze: true }];
  const account = new ImportBench();
  account.import(read(exported("json", new ImportBench(aTask({ reminders })))));

  expect(account.tasks).toMatchObject([{ reminders }]);
});
