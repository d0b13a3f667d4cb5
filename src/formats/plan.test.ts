import { describe, expect, it } from "vitest";
import { DAY } from "../domain/clock.ts";
import { LIMITS } from "../domain/limits.ts";
import { newSettings } from "../domain/model/settings.ts";
import { ancestorsOf } from "../domain/model/tree.ts";
import { allLists } from "../domain/queries/lists.ts";
import { undo } from "../domain/use-cases/undo.ts";
import { aList, anInbox, INBOX, LONG_AGO, ME } from "../testing/builders.ts";
import { HERE, ImportBench, read } from "../testing/import-bench.ts";
import { commentsOn } from "./contents.ts";

const SHEET =
  "Title,List,Section,Parent,Due,Comments\nTrip,Home,Soon,,tomorrow,Book early\nPack,Home,,Trip,,\nMilk,,,,,\nMilk,,,,,";

const readingOf = (...tasks) => ({
  format: "csv",
  bundle: {
    lists: [],
    notices: [],
    tasks: tasks.map((task, index) => ({ key: `${index}`, title: `${index}`, ...task })),
  },
});
const codesIn = ({ notices }) => notices.map(({ code }) => code);
const listNames = (bench) =>
  allLists()
    .run(bench)
    .map(({ name }) => name);

it("adds the tasks in order, two identical lines as two", () => {
  const bench = new ImportBench();

  const { counts } = bench.import(read(SHEET));

  expect(bench.tasks.map(({ title }) => title)).toEqual(["Trip", "Pack", "Milk", "Milk"]);
  expect(counts).toEqual({
    tasks: 4,
    completed: 0,
    subtasks: 1,
    withDate: 1,
    repeating: 0,
    comments: 1,
    newLists: 1,
    alreadyThere: 0,
  });
});

describe("importing again", () => {
  it("adds nothing, whatever was edited or deleted, and whichever day it is", () => {
    const bench = new ImportBench();
    bench.import(read(SHEET));
    const { id, listId } = bench.titled("Trip");
    bench.apply([
      { name: "editTask", args: { id, set: { title: "Journey" } } },
      { name: "trash", args: { ids: [bench.titled("Milk").id, listId] } },
    ]);

    const { intents, counts } = bench.import(read(SHEET, { here: { ...HERE, now: HERE.now + DAY } }));

    expect([intents, counts.alreadyThere]).toEqual([[], 4]);
  });

  it("adds nothing after a spreadsheet program has saved the file its own way", () => {
    const bench = new ImportBench();
    bench.import(read("Title,Due,Done\nTax,2027-01-25,false"));

    expect(bench.import(read("Title;Due;Done\r\nTax;25.01.2027;FALSE")).intents).toEqual([]);
  });

  it("adds only what is new, in its place", () => {
    const bench = new ImportBench();
    bench.import(read(SHEET));

    const { counts } = bench.import(read(`${SHEET}\nTickets,Home,,Trip,,\nMilk,,,,,`));

    expect(counts).toMatchObject({ tasks: 2, newLists: 0, alreadyThere: 4 });
    expect(bench.titled("Tickets").parentId).toBe(bench.titled("Trip").id);
  });

  it("brings back what was undone, each time", () => {
    const bench = new ImportBench();
    for (let round = 0; round < 2; round++) {
      bench.apply(undo(bench.import(read(SHEET)).changes, bench.now));
      expect([bench.tasks, listNames(bench)]).toEqual([[], ["Inbox"]]);
    }

    expect(bench.import(read(SHEET)).counts).toMatchObject({ tasks: 4, comments: 1, newLists: 1 });
    expect(bench.import(read(SHEET)).intents).toEqual([]);
  });

  it("leaves a task in the trash whose deletion was undone and redone", () => {
    const bench = new ImportBench();
    bench.import(read(SHEET));
    const deleted = bench.apply({ name: "trash", args: { ids: [bench.titled("Milk").id] } });
    bench.apply(undo(bench.apply(undo(deleted, bench.now)), bench.now));

    expect(bench.import(read(SHEET)).intents).toEqual([]);
  });

  it("gives another person tasks of their own", () => {
    const bench = new ImportBench(newSettings("ann"), anInbox({ id: "anns", members: { ann: "owner" } }));
    bench.import(read(SHEET));
    bench.userId = "ann";

    bench.import(read(SHEET));

    expect(bench.tasks.filter(({ createdBy }) => createdBy === "ann")).toHaveLength(4);
  });
});

it("matches lists by name, among those that the person may edit", () => {
  const bench = new ImportBench(
    aList({ id: "work", name: "Work" }),
    aList({ name: "Club", members: { ann: "owner", [ME]: "viewer" } }),
    aList({ id: "old", name: "Old", deletedAt: LONG_AGO }),
  );

  const { counts } = bench.import(
    readingOf({ list: " ＷORK" }, { list: "inbox" }, {}, { list: "Club" }, { list: "Old" }),
    "Work",
  );

  expect(bench.tasks.slice(0, 3).map(({ listId }) => listId)).toEqual(["work", INBOX, "work"]);
  expect(counts.newLists).toBe(2);
});

it("puts a Todoist project into the list that the person chose", () => {
  const bench = new ImportBench();

  bench.import(read("TYPE,CONTENT,PRIORITY\nsection,Soon\ntask,Milk,4", { name: "Shop.csv" }), "Errands");

  expect(listNames(bench)).toEqual(["Inbox", "Errands"]);
  expect(bench.get(bench.titled("Milk").sectionId).name).toBe("Soon");
});

describe("mending", () => {
  it("continues a title in the notes, and notes in comments", () => {
    const bench = new ImportBench();
    const [title, notes] = ["🙂".repeat(LIMITS.titleLength), "n".repeat(LIMITS.notesLength)];

    const plan = bench.import(readingOf({ title: `${title}end`, notes }));

    const [task] = bench.tasks;
    expect(task.title).toBe(title);
    expect(task.notes + commentsOn(bench, task.id)[0].text).toBe(`end\n\n${notes}`);
    expect(codesIn(plan)).toEqual(["longTitle", "longNotes"]);
  });

  it("keeps in the notes what a task cannot hold", () => {
    const bench = new ImportBench();
    const tags = Array.from({ length: LIMITS.tagsPerTask + 1 }, (_, index) => `t${index}`);
    const repeat = { rule: "FREQ=SOMETIMES", from: "due" };

    const plan = bench.import(
      readingOf({ title: " ", tags, repeat, list: "l".repeat(300), leftovers: [["Cost", "5"]] }),
    );

    expect(bench.tasks).toMatchObject([
      { title: "Untitled", repeat: null, notes: "Cost: 5\nRepeat: FREQ=SOMETIMES\nTag: t100" },
    ]);
    expect(codesIn(plan)).toEqual(["longName", "keptInNotes", "keptInNotes", "keptInNotes", "untitled"]);
  });

  it("breaks cycles, and lifts tasks whose parent is missing or deleted", () => {
    const plan = new ImportBench().import(
      readingOf(
        { parentKey: "1" },
        { parentKey: "0" },
        { parentKey: "2" },
        { parentKey: "gone" },
        { deletedAt: true },
        { parentKey: "4" },
      ),
    );

    expect(plan.counts).toMatchObject({ tasks: 6, subtasks: 1 });
    expect(plan.notices).toContainEqual({ code: "parentMissing", count: 4 });
  });

  it("flattens a long chain, children first, into batches that a server takes", () => {
    const bench = new ImportBench();
    const chain = Array.from({ length: 2500 }, (_, index) =>
      index < 2499 ? { parentKey: `${index + 1}` } : {},
    );

    const plan = bench.import(readingOf(...chain));

    expect(bench.tasks).toHaveLength(2500);
    expect(ancestorsOf(bench, bench.titled("0"))).toHaveLength(LIMITS.subtaskDepth);
    expect(codesIn(plan)).toEqual(["tooDeep"]);
  });
});
