import { todayOf, type Here } from "../domain/dates/zone.ts";
import type { Id } from "../domain/model/id.ts";
import type { Rows } from "../domain/model/row-set.ts";
import { find } from "../domain/model/row.ts";
import { allLists } from "../domain/queries/lists.ts";
import { countByList, splitByList } from "../domain/statistics/by-list.ts";
import { recentDays, recentWeeks, streaksOf } from "../domain/statistics/periods.ts";
import { countByState, sharesOf, type Share } from "../domain/statistics/shares.ts";
import { tallyCompletions } from "../domain/statistics/tally.ts";

const MONDAY = 1;

/** The figures of the Statistics screen, as the API and the command line give them. */
export interface StatisticsJson {
  readonly total: number;
  readonly active: Share;
  readonly completed: Share;
  readonly days: { start: string; count: number }[];
  readonly weeks: { start: string; count: number }[];
  readonly streaks: { current: number; longest: number };
  readonly onTime: { count: number; of: number };
  readonly lists: { id: Id; name: string; active: number; completed: number }[];
}

export function statisticsJson(rows: Rows, userId: Id, here: Here): StatisticsJson {
  const [tally, today] = [tallyCompletions(here.zone).run(rows), todayOf(here)];
  const splits = splitByList(allLists().run(rows), countByList().run(rows));
  return {
    ...sharesOf(countByState().run(rows)),
    days: recentDays(tally, today),
    weeks: recentWeeks(tally, today, find(rows, "settings", userId)?.firstDay ?? MONDAY),
    streaks: streaksOf(tally, today),
    onTime: tally.onTime,
    lists: splits.map(({ list: { id, name }, ...counts }) => ({ id, name, ...counts })),
  };
}
