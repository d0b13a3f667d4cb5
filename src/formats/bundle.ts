import type { Instant } from "../domain/clock.ts";
import type { Here } from "../domain/dates/zone.ts";
import type { Color } from "../domain/model/list.ts";
import type { DateOrder } from "../domain/model/settings.ts";
import type { TaskContent } from "../domain/model/task.ts";
import type { Result } from "../domain/result.ts";

// What every importer turns its format into. From here on, importing is the same for all of them.

export const IMPORT_FORMATS = [
  "json",
  "todoist",
  "ticktick",
  "google-tasks",
  "taskwarrior",
  "tasks-org",
  "ics",
  "todotxt",
  "csv",
] as const;
export type ImportFormat = (typeof IMPORT_FORMATS)[number];

export interface ImportedComment {
  readonly text: string;
  readonly createdAt?: Instant;
}

export interface ImportedTask extends Partial<Omit<TaskContent, "assigneeId">> {
  /** Unique within the bundle, and the same when the file is read again. */
  readonly key: string;
  /** Whether the key is the source's own lasting id, and so names this task in later exports too. */
  readonly keyIsStable: boolean;
  /** It may be blank or too long. Planning mends that, and says so. */
  readonly title: string;
  /** Names. With no list, the task goes where the person chose, or to the Inbox. */
  readonly list?: string;
  readonly section?: string;
  /** It may name a task that comes later, that is missing, or that makes a cycle. */
  readonly parentKey?: string;
  /** True where the source says that it is done, but not when. */
  readonly completedAt?: Instant | true;
  readonly deletedAt?: Instant | true;
  readonly createdAt?: Instant;
  readonly updatedAt?: Instant;
  readonly comments?: readonly ImportedComment[];
  /** What has no place in a task. It goes into the notes, and the report says so. */
  readonly leftovers?: readonly (readonly [name: string, value: string])[];
}

/** Only needed for a list that has more to it than its tasks' mention of its name. */
export interface ImportedList {
  readonly name: string;
  readonly color?: Color;
  readonly isArchived?: boolean;
  /** In order, empty ones too. */
  readonly sections?: readonly string[];
}

export type NoticeCode =
  /** Something went into the notes. The subject is its name. */
  | "keptInNotes"
  /** Records were occurrences of a repeat, and became one task with it. */
  | "mergedIntoRepeat"
  /** Records were not tasks. The subject says what they were. */
  | "notTasks"
  | "untitled"
  | "longTitle"
  | "parentMissing"
  | "tooDeep"
  | "inTrash"
  | "relativeDates"
  | "zoneAssumed"
  | "encodingAssumed"
  | "todoistOmissions";

export interface Notice {
  readonly code: NoticeCode;
  readonly count: number;
  readonly subject?: string;
}

export interface Bundle {
  /** In the order that they should stand in. */
  readonly tasks: readonly ImportedTask[];
  readonly lists: readonly ImportedList[];
  readonly notices: readonly Notice[];
}

/** Why a file cannot be read. */
export interface ReadProblem {
  readonly code:
    | "tooLarge"
    | "empty"
    | "unknownFormat"
    | "wrongFormat"
    | "badSyntax"
    | "badValue"
    | "noTitleColumn"
    | "dateOrder";
  readonly line?: number;
  /** The file inside an archive, the field, and the value at fault, as far as they are known. */
  readonly file?: string;
  readonly field?: string;
  readonly value?: string;
  /** What a parser said, in English. */
  readonly detail?: string;
}

export interface ReadContext {
  readonly fileName: string;
  readonly here: Here;
  readonly dateOrder?: DateOrder;
}

/** One format. Its text has been decoded, has no byte-order mark, and ends its lines with "\n". */
export interface Importer {
  readonly format: ImportFormat;
  /** `json` is the parsed text, if the text is one JSON value. */
  recognises(text: string, json: unknown): boolean;
  read(text: string, json: unknown, context: ReadContext): Result<Bundle, ReadProblem>;
}
