import { nameOf } from "./records.ts";

/** What a column of a spreadsheet can be taken for. A `leftover` goes into the notes. */
export const COLUMN_ROLES = [
  "title",
  "notes",
  "list",
  "section",
  "parent",
  "id",
  "tags",
  "priority",
  "due",
  "dueTime",
  "start",
  "repeat",
  "repeatFrom",
  "reminders",
  "reminderTime",
  "reminderOn",
  "status",
  "completedAt",
  "createdAt",
  "comments",
  "leftover",
  "skip",
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** A role for each column, by position. */
export type ColumnMapping = readonly ColumnRole[];

export interface Table {
  readonly headers: string[];
  /** The first value in each column. */
  readonly example: string[];
  readonly columns: ColumnMapping;
}

/** The best header for a role comes first. The words in other languages are model-written. */
const HEADERS: Readonly<Partial<Record<ColumnRole, string>>> = {
  title: `title, task name, task title, subject, task, summary, to do, name, item, action, action item, activity, tasks,
    content, text, what, task description, description, titel, betreff, aufgabe, titre, objet, tâche, título, asunto,
    tarea, 标题, 主题, 任务, 任务名称`,
  notes: `notes, note, description, task description, details, body, content, memo, remarks, notizen, beschreibung,
    notas, descripción, 备注, 描述`,
  list: "list, list name, project, project name, projects, task list, folder, liste, projekt, projet, lista, proyecto, 清单, 项目",
  section:
    "section, section name, section/column, column, column name, bucket, bucket name, heading, abschnitt",
  parent: "parent id, parent, parent task, parent task id, subtask of",
  id: "id, task id, uid, uuid, key",
  tags: "tags, tag, labels, label, categories, category, contexts, context, kategorien, catégories, etiquetas, categorías, 标签, 类别",
  priority: "priority, prio, importance, priorität, priorité, prioridad, 优先级",
  due: `due, due date, due on, due at, due by, date due, deadline, end date, date, when, fällig, fällig am, fälligkeit,
    fälligkeitsdatum, datum, échéance, date d'échéance, vencimiento, fecha de vencimiento, fecha, 截止日期, 到期日, 日期`,
  dueTime: "due time, time, uhrzeit, heure, hora",
  start:
    "start, start date, starts, start on, start at, scheduled, beginnt am, startdatum, début, date de début, fecha de inicio, 开始日期",
  repeat: "repeat, repeats, recurrence, recurring, rrule, wiederholung",
  repeatFrom: "repeat from",
  reminders: "reminders, reminder, reminder date, erinnerungsdatum",
  reminderTime: "reminder time, erinnerungszeit",
  reminderOn: "reminder on/off, erinnerung ein/aus",
  status: `status, state, done, completed, complete, is completed, is done, finished, checked, % complete, progress,
    erledigt, % erledigt, statut, état, terminé, estado, 状态, 完成`,
  completedAt: `completed at, date completed, completed date, completion date, completed on, completed time, done at,
    done date, erledigt am, 完成日期`,
  createdAt:
    "created at, created, created date, date created, creation date, created on, created time, erstellt, erstellt am, 创建日期",
  comments: "comments, comment, kommentare, commentaires, comentarios",
};

const NAMES = COLUMN_ROLES.map((role) => ({ role, names: HEADERS[role]?.split(",").map(nameOf) ?? [] }));

/** The roles that more than one column can have. */
const SHARED: readonly ColumnRole[] = ["notes", "tags", "status", "comments"];

/** Takes headers as `nameOf` spells them. */
export function guessColumns(headers: readonly string[]): ColumnMapping {
  const columns = headers.map((): ColumnRole => "leftover");
  for (const { role, names } of NAMES) {
    const free = names.map((name) => headers.indexOf(name)).filter((index) => columns[index] === "leftover");
    for (const index of SHARED.includes(role) ? free : free.slice(0, 1)) columns[index] = role;
  }
  return columns;
}
