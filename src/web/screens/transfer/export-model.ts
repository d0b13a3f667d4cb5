import type { EXPORT_FORMATS, exportAll } from "../../../formats/export.ts";
import { ask } from "../../scope/observing.ts";
import { hereOf, type Scope } from "../../scope/scope.ts";

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** Makes the file from what is on this device, so it needs no server. The exporters load on first use. */
export async function exportTasks(
  scope: Scope,
  format: ExportFormat,
): Promise<ReturnType<typeof exportAll> | undefined> {
  const { repository, device, userId, text, emit } = scope;
  const exporters = await import("../../../formats/export.ts");
  if (device.content.value === "complete")
    return ask(repository, (rows) => exporters.exportAll(format, { rows, userId, here: hereOf(scope) }));
  emit({ type: "message", text: text.transfer.stillLoading, isError: true });
  return undefined;
}
