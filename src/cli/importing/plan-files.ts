import { instantAt } from "../../domain/clock.ts";
import { RowSet, type Rows } from "../../domain/model/row-set.ts";
import { applyMutation, type Intent } from "../../domain/mutations/mutation.ts";
import { planImport, type Plan, type PlanContext } from "../../formats/plan.ts";
import { RefusalError } from "../command-error.ts";
import type { NamedReading } from "./read-file.ts";

export type FileReport = Pick<NamedReading, "path" | "format"> & Pick<Plan, "counts" | "notices">;

export interface ImportPlan {
  readonly intents: readonly Intent[];
  readonly files: readonly FileReport[];
}

/** Plans each file on the account as the ones before it would leave it, so that they share lists and add nothing twice. */
export function planFiles(readings: readonly NamedReading[], context: PlanContext): ImportPlan {
  const scratch = readings.length > 1 ? copyOf(context.rows) : undefined;
  const at = instantAt(context.here.now);
  const plans = readings.map((reading, index) => {
    // Ranks count from the time, so a millisecond later puts a file's tasks after those of the one before.
    const here = { ...context.here, now: context.here.now + index };
    const { intents, counts, notices } = planImport(reading, {
      ...context,
      here,
      rows: scratch ?? context.rows,
    });
    if (scratch && reading !== readings.at(-1)) {
      for (const intent of intents) {
        const outcome = applyMutation(scratch, context.userId, { ...intent, at });
        if (!outcome.ok) throw new RefusalError(outcome.error);
        for (const { id, after } of outcome.value) scratch.set(id, after);
      }
    }
    return { intents, report: { path: reading.path, format: reading.format, counts, notices } };
  });
  return { intents: plans.flatMap(({ intents }) => intents), files: plans.map(({ report }) => report) };
}

function copyOf(rows: Rows): RowSet {
  return new RowSet(
    [...rows.all("settings"), ...rows.all("list")].flatMap(({ id }) => [...rows.inSpace(id)]),
  );
}
