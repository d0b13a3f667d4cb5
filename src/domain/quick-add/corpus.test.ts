import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { Zone } from "../dates/zone.ts";
import { readQuickAdd } from "./read.ts";

const here = { now: Date.parse("2026-12-16T09:00Z"), zone: new Zone("Europe/Berlin") };

const corpus = ["corpus.txt", "chinese/corpus.txt"]
  .flatMap((path) => readFileSync(new URL(path, import.meta.url), "utf8").split("\n"))
  .filter((line) => line !== "" && !line.startsWith("//"))
  .map((line) => line.split(" | "))
  .map(([typed, title = typed, due, rule]) => ({ typed, title, due, rule }));

it.each(corpus)("reads $typed as labelled", ({ typed, title, due, rule }) => {
  const { title: read, fields } = readQuickAdd(typed, { here, dateOrder: "dmy", lists: [], tags: [] });

  expect({ title: read, ...fields }).toEqual({
    title,
    due: due?.includes("T") ? `${due}[Europe/Berlin]` : due,
    repeat: rule && { rule, from: "due" },
  });
});
