import type { Command } from "commander";
import { todayOf } from "../../domain/dates/zone.ts";
import { find } from "../../domain/model/row.ts";
import { allLists } from "../../domain/queries/lists.ts";
import { countByList, splitByList, type ListSplit } from "../../domain/statistics/by-list.ts";
import { recentDays, recentWeeks, streaksOf } from "../../domain/statistics/periods.ts";
import { countByState, sharesOf, type Share } from "../../domain/statistics/shares.ts";
import { tallyCompletions } from "../../domain/statistics/tally.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";
import { counted } from "../text/counted.ts";
import { facts } from "../text/facts.ts";
import { table, type Column } from "../text/table.ts";

const MONDAY = 1;

const COLUMNS: readonly Column<ListSplit>[] = [
  { heading: "List", narrowest: 12, cell: ({ list }) => ({ text: list.name }) },
  { heading: "Active", alignsRight: true, cell: ({ active }) => ({ text: String(active) }) },
  { heading: "Completed", alignsRight: true, cell: ({ completed }) => ({ text: String(completed) }) },
];

export function register(program: Command, context: Context): void {
  const { terminal } = context;
  program
    .command("stats")
    .description("show how much is done")
    .addHelpText("after", examples("stats", "stats --json"))
    .action(() =>
      context.withTasks(async (book) => {
        const rows = await book.read({ tasks: "all" });
        const here = context.here();
        const [tally, today] = [tallyCompletions(here.zone).run(rows), todayOf(here)];
        const shares = sharesOf(countByState().run(rows));
        const days = recentDays(tally, today);
        const weeks = recentWeeks(tally, today, find(rows, "settings", book.userId)?.firstDay ?? MONDAY);
        const [streaks, { onTime }] = [streaksOf(tally, today), tally];
        const splits = splitByList(allLists().run(rows), countByList().run(rows));
        if (context.wantsJson()) {
          const lists = splits.map(({ list: { id, name }, ...counts }) => ({ id, name, ...counts }));
          return terminal.printJson({ ...shares, days, weeks, streaks, onTime, lists });
        }
        terminal.printAll([
          ...facts([
            ["Active", shareWords(shares.active)],
            ["Completed", shareWords(shares.completed)],
            ["Done today", String(days.at(-1)?.count ?? 0)],
            ["Done this week", String(weeks.at(-1)?.count ?? 0)],
            ["Streak", `${counted(streaks.current, "day")} (longest: ${streaks.longest})`],
            ["On time", onTime.of > 0 ? `${onTime.count} of ${onTime.of}` : null],
          ]),
          ...(splits.length > 0 ? ["", ...table(splits, COLUMNS, terminal.columns)] : []),
        ]);
      }),
    );
}

function shareWords({ count, percent }: Share): string {
  return `${count} (${percent}%)`;
}
