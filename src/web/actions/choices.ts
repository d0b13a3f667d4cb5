import type { List } from "../../domain/model/list.ts";
import type { Priority } from "../../domain/model/task.ts";
import { fold } from "../../domain/search/fold.ts";

export type ChoiceIcon =
  | Priority
  | "today"
  | "tomorrow"
  | "nextWeek"
  | "date"
  | "tag"
  | "person"
  | "reminder"
  | "add"
  | "filter"
  | "command"
  | "search"
  | "task"
  | "done";

/** One line of a picker or of the command box. */
export interface Choice {
  readonly key: string;
  readonly icon: ChoiceIcon | List;
  readonly label: string;
  readonly detail?: string;
  /** Something else that finds it. */
  readonly alias?: string;
  readonly isChecked?: boolean;
  readonly run: () => void;
}

/** The choices that hold every typed word, those that begin with the text first. */
export function narrow(choices: readonly Choice[], typed: string): Choice[] {
  const wanted = fold(typed).trim();
  const words = wanted.split(/\s+/);
  const score = ({ label }: Choice): number =>
    fold(label) === wanted ? 0 : fold(label).startsWith(wanted) ? 1 : 2;
  return choices
    .filter(({ label, alias = "" }) => words.every((word) => fold(`${label} ${alias}`).includes(word)))
    .sort((a, b) => score(a) - score(b));
}
