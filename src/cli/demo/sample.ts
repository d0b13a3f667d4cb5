import type { Time } from "../../domain/dates/task-date.ts";
import type { Color } from "../../domain/model/list.ts";
import type { Priority } from "../../domain/model/task.ts";

export type Person = "demo" | "flatmate";

export interface SampleTask {
  readonly title: string;
  /** When it is due, in days from today. */
  readonly day?: number;
  readonly time?: Time;
  readonly priority?: Priority;
  readonly tags?: readonly string[];
  readonly notes?: string;
  readonly section?: string;
  /** An RFC 5545 rule. */
  readonly repeat?: string;
  /** Each occurrence before today was completed on its day. */
  readonly isKeptUp?: true;
  readonly minutesBefore?: number;
  readonly assignee?: Person;
  /** When it was completed, in days from today. */
  readonly doneOn?: number;
  readonly subtasks?: readonly SampleTask[];
  readonly comments?: readonly (readonly [author: Person, text: string])[];
}

export interface SampleList {
  /** The Inbox, which every account has, needs neither. */
  readonly name?: string;
  readonly color?: Color;
  readonly isShared?: true;
  /** Sections are made in the order that these name them. */
  readonly tasks: readonly SampleTask[];
  /** The titles of tasks that were completed over the past weeks. */
  readonly finished?: readonly string[];
}
