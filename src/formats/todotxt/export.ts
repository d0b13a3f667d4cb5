import type { Instant } from "../../domain/clock.ts";
import type { Here } from "../../domain/dates/zone.ts";
import type { Rows } from "../../domain/model/row-set.ts";
import { exportedTasks } from "../exported-tasks.ts";
import { writeRec } from "./rec.ts";

const LETTERS = { high: "A", medium: "B", low: "C", none: undefined };

/** A line a task. The format has no place for notes, comments, sections or reminders. */
export function exportTodoTxt(rows: Rows, { zone }: Here): string {
  const exported = exportedTasks(rows);
  const parents = new Set(exported.flatMap(({ task }) => task.parentId ?? []));
  const numbers = new Map([...parents].map((id, index) => [id, index + 1]));
  const dayAt = (instant: Instant): string => zone.wallAt(Date.parse(instant)).day;

  return exported
    .map(({ task, list }) => {
      const letter = LETTERS[task.priority];
      const due = task.due && zone.wallOf(task.due);
      const words = [
        task.completedAt ? `x ${dayAt(task.completedAt)}` : letter && `(${letter})`,
        // Always written, so that a title that begins with "x" or "(A)" is not taken for a mark.
        dayAt(task.createdAt),
        task.title.trim().replace(/\s+/g, " "),
        list && `+${oneWord(list)}`,
        ...task.tags.map((tag) => `@${oneWord(tag)}`),
        due && `due:${due.day}`,
        due?.time && `time:${due.time.slice(0, 5).replace(":", "")}`,
        task.start && `t:${zone.wallOf(task.start).day}`,
        task.repeat && writeRec(task.repeat),
        task.completedAt && letter && `pri:${letter}`,
        numbers.has(task.id) && `id:${numbers.get(task.id)}`,
        task.parentId && `p:${numbers.get(task.parentId)}`,
      ];
      return `${words.filter(Boolean).join(" ")}\n`;
    })
    .join("");
}

function oneWord(name: string): string {
  return name.trim().replace(/\s+/g, "_");
}
