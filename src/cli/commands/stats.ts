import type { Command } from "commander";
import type { Share } from "../../domain/statistics/shares.ts";
import { statisticsJson, type StatisticsJson } from "../../protocol/statistics-json.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";
import { counted } from "../text/counted.ts";
import { facts } from "../text/facts.ts";
import type { Line } from "../text/styles.ts";
import { table, type Column } from "../text/table.ts";

const COLUMNS: readonly Column<StatisticsJson["lists"][number]>[] = [
  { heading: "List", narrowest: 12, cell: ({ name }) => ({ text: name }) },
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
        const figures = statisticsJson(await book.read({ tasks: "all" }), book.userId, context.here());
        if (context.wantsJson()) terminal.printJson(figures);
        else terminal.printAll(describe(figures, terminal.columns));
      }),
    );
}

function describe(figures: StatisticsJson, width: number): Line[] {
  const { active, completed, days, weeks, streaks, onTime, lists } = figures;
  return [
    ...facts([
      ["Active", shareWords(active)],
      ["Completed", shareWords(completed)],
      ["Done today", String(days.at(-1)?.count ?? 0)],
      ["Done this week", String(weeks.at(-1)?.count ?? 0)],
      ["Streak", `${counted(streaks.current, "day")} (longest: ${streaks.longest})`],
      ["On time", onTime.of > 0 ? `${onTime.count} of ${onTime.of}` : null],
    ]),
    ...(lists.length > 0 ? ["", ...table(lists, COLUMNS, width)] : []),
  ];
}

function shareWords({ count, percent }: Share): string {
  return `${count} (${percent}%)`;
}
