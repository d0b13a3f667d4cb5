import * as z from "zod/mini";
import { todayOf, Zone } from "../../domain/dates/zone.ts";
import { find } from "../../domain/model/row.ts";
import { allLists } from "../../domain/queries/lists.ts";
import { ok } from "../../domain/result.ts";
import { countByList, splitByList } from "../../domain/statistics/by-list.ts";
import { recentDays, recentWeeks, streaksOf } from "../../domain/statistics/periods.ts";
import { countByState, sharesOf } from "../../domain/statistics/shares.ts";
import { tallyCompletions } from "../../domain/statistics/tally.ts";
import { zoneName } from "../../protocol/task-input.ts";
import { everythingIn } from "../storage/everything-in.ts";
import { survey } from "./operation.ts";

const MONDAY = 1;

const share = z.object({ count: z.int(), percent: z.number() });
const periods = z.array(z.object({ start: z.iso.date(), count: z.int() }));

export const STATISTICS = survey({
  name: "getStatistics",
  summary: "The figures of the Statistics screen",
  path: "/statistics",
  query: z.strictObject({ timeZone: z.optional(zoneName) }),
  reply: z.object({
    total: z.int(),
    active: share,
    completed: share,
    days: periods.check(z.describe("Completions on each of the last 30 days.")),
    weeks: periods.check(z.describe("Completions in each of the last 12 weeks.")),
    streaks: z.object({ current: z.int(), longest: z.int() }),
    onTime: z.object({ count: z.int(), of: z.int() }),
    lists: z.array(z.object({ id: z.string(), name: z.string(), active: z.int(), completed: z.int() })),
  }),
  async answer(spaces, { query, userId, spaceIds, here }) {
    const rows = await everythingIn(spaces, spaceIds);
    const zone = query.timeZone === undefined ? here.zone : new Zone(query.timeZone);
    const [tally, today] = [tallyCompletions(zone).run(rows), todayOf({ ...here, zone })];
    const splits = splitByList(allLists().run(rows), countByList().run(rows));
    return ok({
      ...sharesOf(countByState().run(rows)),
      days: recentDays(tally, today),
      weeks: recentWeeks(tally, today, find(rows, "settings", userId)?.firstDay ?? MONDAY),
      streaks: streaksOf(tally, today),
      onTime: tally.onTime,
      lists: splits.map(({ list: { id, name }, ...counts }) => ({ id, name, ...counts })),
    });
  },
});
