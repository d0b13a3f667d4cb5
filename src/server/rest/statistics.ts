import * as z from "zod/mini";
import { Zone } from "../../domain/dates/zone.ts";
import { ok } from "../../domain/result.ts";
import { statisticsJson } from "../../protocol/statistics-json.ts";
import { zoneName } from "../../protocol/task-input.ts";
import { everythingIn } from "../storage/everything-in.ts";
import { survey } from "./operation.ts";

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
    return ok(statisticsJson(rows, userId, { ...here, zone }));
  },
});
