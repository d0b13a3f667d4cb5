import type { Here } from "../../domain/dates/zone.ts";
import type { Id } from "../../domain/model/id.ts";
import type { Rows } from "../../domain/model/row-set.ts";
import { find } from "../../domain/model/row.ts";
import { compareText } from "../../domain/values.ts";
import { exportedTasks } from "../exported-tasks.ts";
import { writeText, type Line } from "./lines.ts";
import { LIST, SECTION } from "./places.ts";
import { CalendarWriter } from "./write.ts";

/** Every task outside the trash, in one calendar. Each date names its own zone, so it is the same anywhere. */
export function exportICalendar(rows: Rows, _here: Here): string {
  return new CalendarWriter().write(
    exportedTasks(rows).map(({ task, list }, order) => {
      const section = task.sectionId === null ? undefined : find(rows, "section", task.sectionId);
      const places = [
        list && `${LIST}:${writeText(list)}`,
        section?.deletedAt === null && `${SECTION}:${writeText(section.name)}`,
      ];
      return {
        todo: { ...task, uid: task.id, parentUid: task.parentId, order },
        extras: {
          properties: [...places.filter((line) => typeof line === "string"), ...commentsOn(rows, task.id)],
        },
      };
    }),
  );
}

function commentsOn(rows: Rows, id: Id): Line[] {
  return [...rows.heldBy(id)]
    .filter((row) => row.kind === "comment")
    .filter(({ deletedAt }) => deletedAt === null)
    .sort((a, b) => compareText(a.createdAt, b.createdAt))
    .map(({ text }) => `COMMENT:${writeText(text)}`);
}
