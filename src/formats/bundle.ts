import type { Instant } from "../domain/clock.ts";
import type { TaskDate } from "../domain/dates/task-date.ts";
import type { Here } from "../domain/dates/zone.ts";
import type { Color } from "../domain/model/list.ts";
import type { DateOrder, Preferences } from "../domain/model/settings.ts";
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

export type Leftover = readonly [name: string, value: string];

export interface ImportedComment {
  readonly text: string;
  readonly createdAt?: Instant;
}

export interface ImportedTask extends Partial<Omit<TaskContent, "assigneeId">> {
  /** Unique within the bundle, and the same when the file is read again. */
  readonly key: string;
  /** Whether the key is the source's own lasting id, and so names this task in later exports too. */
  readonly keyIsStable: boolean;
  /** What tells a task with no stable key from others. Without it, its key and its title do. */
  readonly fingerprint?: string;
  /** It may be blank or too long. Planning mends that, and says so. */
  readonly title: string;
  /** Names. With no list, the task goes where the person chose, or to the Inbox. */
  readonly list?: string;
  readonly section?: string;
  /** Keys in the bundle's `account`. They go before names, which two lists can share. */
  readonly listKey?: string;
  readonly sectionKey?: string;
  /** Whether it is assigned to the person who imports it. */
  readonly isMine?: boolean;
  /** It may name a task that comes later, that is missing, or that makes a cycle. */
  readonly parentKey?: string;
  /** True where the source says that it is done, but not when. */
  readonly completedAt?: Instant | true;
  readonly deletedAt?: Instant | true;
  readonly createdAt?: Instant;
  readonly updatedAt?: Instant;
  readonly comments?: readonly ImportedComment[];
  /** What has no place in a task. It goes into the notes, and the report says so. */
  readonly leftovers?: readonly Leftover[];
}

/** Only needed for a list that has more to it than its tasks' mention of its name. */
export interface ImportedList {
  readonly name: string;
  readonly color?: Color;
  readonly isArchived?: boolean;
  /** In order, empty ones too. */
  readonly sections?: readonly string[];
}

export interface AccountList {
  readonly key: string;
  readonly name: string;
  readonly color: Color;
  readonly isInbox: boolean;
  readonly archivedAt: Instant | null;
  readonly deletedAt: Instant | null;
  readonly sections: readonly { readonly key: string; readonly name: string }[];
}

/** What only Tickmark's own export holds. Its keys are the ids in the account that it came from. */
export interface Account {
  readonly lists: readonly AccountList[];
  readonly filters: readonly { readonly key: string; readonly name: string; readonly query: string }[];
  readonly completions: readonly {
    readonly key: string;
    readonly listKey: string | null;
    readonly at: Instant;
    readonly due: TaskDate | null;
  }[];
  readonly preferences: Preferences;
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
  | "longNotes"
  | "longName"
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
  /** For tasks with no list, unless the person chose one. */
  readonly defaultList?: string;
  readonly account?: Account;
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
    | "newerVersion"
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
