import type { Counts } from "../../formats/plan.ts";
import { describeNotice, FORMAT_NAMES } from "../../formats/words.ts";
import { counted } from "../text/counted.ts";
import { oneLine } from "../text/harmless.ts";
import type { FileReport } from "./plan-files.ts";

export function describeImport(files: readonly FileReport[], dryRun: boolean): string[] {
  const lines = files.flatMap(({ path, format, counts, notices }) => [
    `${path} (${FORMAT_NAMES[format]}): ${dryRun ? "would add" : "added"} ${describeCounts(counts)}.`,
    ...(counts.alreadyThere > 0 ? [`  Already there: ${counted(counts.alreadyThere, "task")}.`] : []),
    ...notices.map((notice) => `  ${describeNotice(notice)}`),
  ]);
  return [...lines.map(oneLine), ...(dryRun ? ["This was a dry run, so nothing was changed."] : [])];
}

/** The counts of all files together, and then each file's own. */
export function importJson(files: readonly FileReport[], dryRun: boolean): object {
  const totals: Record<string, number> = {};
  for (const { counts } of files)
    for (const name of Object.keys(counts) as (keyof Counts)[])
      totals[name] = (totals[name] ?? 0) + counts[name];
  return {
    dryRun,
    ...totals,
    files: files.map(({ path, format, counts, notices }) => ({
      file: path,
      format,
      ...counts,
      notices: notices.map((notice) => ({ ...notice, message: describeNotice(notice) })),
    })),
  };
}

function describeCounts({
  tasks,
  completed,
  subtasks,
  withDate,
  repeating,
  comments,
  newLists,
}: Counts): string {
  const kinds = [
    completed > 0 && `${completed.toLocaleString("en")} completed`,
    subtasks > 0 && counted(subtasks, "subtask"),
    withDate > 0 && `${withDate.toLocaleString("en")} with a date`,
    repeating > 0 && `${repeating.toLocaleString("en")} repeating`,
  ].filter(Boolean);
  return [
    counted(tasks, "task") + (kinds.length > 0 ? ` (${kinds.join(", ")})` : ""),
    comments > 0 && counted(comments, "comment"),
    newLists > 0 && counted(newLists, "list"),
  ]
    .filter(Boolean)
    .join(", ");
}
