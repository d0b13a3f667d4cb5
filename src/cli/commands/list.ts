import type { Command } from "commander";
import { isOverdue } from "../../domain/dates/due.ts";
import type { Here } from "../../domain/dates/zone.ts";
import type { Rows } from "../../domain/model/row-set.ts";
import { find } from "../../domain/model/row.ts";
import type { Priority, Task } from "../../domain/model/task.ts";
import { orderBy } from "../../domain/queries/orders.ts";
import { forestOf, outlineOf, type OutlineRow } from "../../domain/queries/outline.ts";
import { findTasks } from "../../domain/search/find-tasks.ts";
import { parseSearch, type Search } from "../../domain/search/parse.ts";
import { sieveFor } from "../../domain/search/sieve.ts";
import { taskJson } from "../../protocol/task-json.ts";
import { CommandError } from "../command-error.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";
import { shortIdsIn } from "../tasks/short-ids.ts";
import { tagWords, wallWords } from "../tasks/words.ts";
import type { Span, Style } from "../text/styles.ts";
import { table, type Column } from "../text/table.ts";

const PRIORITY_STYLES: Readonly<Record<Priority, Style>> = {
  high: "red",
  medium: "yellow",
  low: "blue",
  none: "dim",
};

export function register(program: Command, context: Context): void {
  const { terminal } = context;
  program
    .command("list [query...]")
    .description("list the active tasks that match a search, soonest first")
    .option("--all", "list completed tasks too")
    .addHelpText(
      "after",
      examples("list", "list milk --all", 'list "list:Home due<=+7d not tag:someday"', "list --json"),
    )
    .action(async (words: string[], { all }: { all?: boolean }) => {
      const search = await searchFrom(words);
      const state = all || search.asksForCompleted ? "all" : "active";
      await context.withTasks(async (book) => {
        const rows = await book.read({ tasks: state === "all" ? "all" : "open", sieve: sieveFor(search) });
        const here = context.here();
        const byDue = orderBy("due", here.zone);
        const order = (a: Task, b: Task): number =>
          Number(!!a.completedAt) - Number(!!b.completedAt) || byDue(a, b);
        const finding = {
          userId: book.userId,
          zone: here.zone,
          now: here.zone.wallAt(here.now),
          state,
          order,
        } as const;
        const outline = outlineOf(forestOf(findTasks(rows, search, finding)), new Set());
        if (context.wantsJson()) terminal.printJson(outline.map(({ task }) => taskJson(task, rows)));
        else if (outline.length > 0)
          terminal.printAll(table(outline, columnsFor(rows, here), terminal.columns));
        else terminal.note(words.length > 0 ? "No task matches." : 'No tasks. Add one with "tickmark add".');
      });
    });
}

async function searchFrom(words: readonly string[]): Promise<Search> {
  const search = parseSearch(words.join(" "));
  if (search.ok) return search.value;
  const { SEARCH_WORDS } = await import("../../protocol/refusal-words.ts");
  const { problem, at, text } = search.error;
  throw new CommandError(`${SEARCH_WORDS[problem]} (at character ${at + 1}: ${text.slice(0, 40)}).`, 2);
}

function columnsFor(rows: Rows, { zone, now }: Here): Column<OutlineRow>[] {
  const shortIdOf = shortIdsIn(rows);
  const wallNow = zone.wallAt(now);
  function dueOf({ due, repeat, completedAt }: Task): Span {
    if (due === null) return { text: "" };
    const wall = zone.wallOf(due);
    const urgency = isOverdue(wall, wallNow) ? "red" : wall.day === wallNow.day ? "green" : undefined;
    return { text: `${wallWords(wall)}${repeat ? " ↻" : ""}`, style: completedAt ? "dim" : urgency };
  }
  return [
    { heading: "ID", cell: ({ task }) => ({ text: shortIdOf(task.id), style: "dim" }) },
    { heading: "Done", cell: ({ task }) => ({ text: task.completedAt ? "✓" : "", style: "green" }) },
    {
      heading: "Title",
      narrowest: 20,
      cell: ({ task, depth }) => ({ text: "  ".repeat(depth) + task.title }),
    },
    { heading: "Due", cell: ({ task }) => dueOf(task) },
    {
      heading: "Priority",
      cell: ({ task: { priority } }) => ({
        text: priority === "none" ? "" : priority,
        style: PRIORITY_STYLES[priority],
      }),
    },
    {
      heading: "List",
      narrowest: 8,
      cell: ({ task }) => ({ text: find(rows, "list", task.listId)?.name ?? "" }),
    },
    { heading: "Tags", narrowest: 8, cell: ({ task }) => ({ text: tagWords(task), style: "cyan" }) },
  ];
}
