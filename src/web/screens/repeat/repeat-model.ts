import { computed, signal, type ReadonlySignal, type Signal } from "@preact/signals-core";
import { daysBetween, weekdayOf, type Day, type Weekday } from "../../../domain/dates/days.ts";
import { shiftDate } from "../../../domain/dates/due.ts";
import { partsOf, taskDate, type TaskDate } from "../../../domain/dates/task-date.ts";
import type { Repeat, Task } from "../../../domain/model/task.ts";
import { firstOccurrence, nextDates } from "../../../domain/repeats/occurrences.ts";
import { ruleOf, type Frequency, type Rule } from "../../../domain/repeats/parts.ts";
import { writeRule } from "../../../domain/repeats/rule.ts";
import { fail, ok, type Result } from "../../../domain/result.ts";
import type { repeats } from "../../messages/en-repeats.ts";
import { hereOf, type Scope } from "../../scope/scope.ts";
import { draftOf, monthlyPatterns, ruleIn, type Draft, type MonthlyPattern } from "./repeat-draft.ts";
import { describeRepeat } from "./repeat-words.ts";

export interface RepeatChange {
  readonly repeat: Repeat | null;
  /** Given when the task has no due date, or one that does not fit the rule. */
  readonly due?: TaskDate;
}

export interface Choice {
  readonly label: string;
  readonly isCurrent: boolean;
  readonly change: RepeatChange;
}

export interface Preview {
  readonly sentence: string;
  /** The due date, and those that follow it. */
  readonly dates: readonly string[];
  readonly change: RepeatChange;
}

export interface RepeatState {
  readonly choices: readonly Choice[];
  /** The task's repeat in words, if it is none of the choices. */
  readonly customRepeat: string | undefined;
  readonly isCustom: boolean;
  readonly draft: Draft;
  readonly units: readonly Frequency[];
  readonly weekdays: readonly Weekday[];
  readonly monthly: readonly (MonthlyPattern & { readonly isChosen: boolean })[];
  readonly preview: Result<Preview, string>;
}

const UNITS: readonly Frequency[] = ["daily", "weekly", "monthly", "yearly"];
const MONDAY_TO_FRIDAY = ([1, 2, 3, 4, 5] as const).map((weekday) => ({ weekday }));
const DATES_AHEAD = 3;

/** Chooses a repeat. It changes no task itself: it hands the choice to whoever opened it. */
export class RepeatModel {
  readonly state: ReadonlySignal<RepeatState>;
  readonly #draft: Signal<Draft>;
  readonly #isCustom = signal(false);

  constructor(
    private readonly scope: Scope,
    private readonly task: Pick<Task, "due" | "repeat">,
    private readonly words: typeof repeats,
  ) {
    this.#draft = signal(draftOf(task.repeat));
    const units = [...new Set([...UNITS, this.#draft.value.pattern.frequency])];
    const choices = computed(() => this.#choices());
    this.state = computed(() => ({
      choices: choices.value,
      customRepeat:
        task.repeat && !choices.value.some(({ isCurrent }) => isCurrent)
          ? this.#describe(task.repeat)
          : undefined,
      isCustom: this.#isCustom.value,
      draft: this.#draft.value,
      units,
      weekdays: this.#weekdays(),
      monthly: this.#monthly(),
      preview: this.#preview(),
    }));
  }

  readonly setCustom = (isCustom: boolean): void => {
    this.#isCustom.value = isCustom;
  };

  readonly edit = (fields: Partial<Draft>): void => {
    this.#draft.value = { ...this.#draft.value, ...fields };
  };

  readonly setUnit = (frequency: Frequency): void => this.edit({ pattern: ruleOf(frequency) });

  /** The only chosen day stays chosen. */
  readonly toggleWeekday = (weekday: Weekday): void => {
    const before = this.#weekdays();
    const after = before.includes(weekday) ? before.filter((each) => each !== weekday) : [...before, weekday];
    if (after.length === 0) return;
    const byDay = after.sort((a, b) => a - b).map((each) => ({ weekday: each }));
    // "Every other week" means this person's weeks.
    const weekStart = this.scope.calendar.value.conventions.firstDay;
    this.edit({ pattern: { ...this.#draft.value.pattern, byDay, weekStart } });
  };

  /** On the due date's own wall clock, which is where its rule runs. */
  get #day(): Day {
    return this.task.due ? partsOf(this.task.due).day : this.scope.calendar.value.today;
  }

  #choices(): Choice[] {
    const { repeat } = this.task;
    const present = repeat?.from === "due" ? repeat.rule : undefined;
    const [daily, weekly] = [ruleOf("daily"), ruleOf("weekly")];
    const usual = [
      daily,
      { ...weekly, byDay: MONDAY_TO_FRIDAY },
      weekly,
      ruleOf("monthly"),
      ruleOf("yearly"),
    ].flatMap((rule) => {
      // A plain weekly rule follows the due date when that is moved, but its label names the day.
      const named = rule === weekly ? { ...rule, byDay: [{ weekday: weekdayOf(this.#day) }] } : rule;
      const label = this.#describe({ rule: writeRule(named), from: "due" });
      const change = this.#changeTo(rule, "due");
      return change
        ? [{ label, isCurrent: [rule, named].some((each) => writeRule(each) === present), change }]
        : [];
    });
    return [...usual, { label: this.words.never, isCurrent: repeat === null, change: { repeat: null } }];
  }

  #weekdays(): Weekday[] {
    const { byDay } = this.#draft.value.pattern;
    return byDay.length > 0 ? byDay.map(({ weekday }) => weekday) : [weekdayOf(this.#day)];
  }

  #monthly(): RepeatState["monthly"] {
    const { pattern } = this.#draft.value;
    const chosen = writeRule({ ...pattern, interval: 1, count: null, until: null });
    const offered = monthlyPatterns(this.#day, this.scope.calendar.value, this.words).map((each) => ({
      ...each,
      isChosen: writeRule(each.pattern) === chosen,
    }));
    return offered.some(({ isChosen }) => isChosen)
      ? offered
      : [...offered, { label: this.words.onOtherDays, pattern, isChosen: true }];
  }

  #preview(): Result<Preview, string> {
    const rule = ruleIn(this.#draft.value, this.words);
    if (!rule.ok) return rule;
    const change = this.#changeTo(rule.value, this.#draft.value.from);
    const due = change?.due ?? this.task.due;
    if (!change || !due) return fail(this.words.problems.noDates);

    const calendar = this.scope.calendar.value;
    const dates = [due, ...nextDates({ due, repeat: change.repeat }, DATES_AHEAD, hereOf(this.scope))].map(
      (date) => {
        const { day, time } = calendar.zone.wallOf(date);
        const written = calendar.longDay(day);
        return time === null ? written : this.scope.text.dates.withTime(written, calendar.time(time));
      },
    );
    return ok({ sentence: this.#describe(change.repeat), dates, change });
  }

  #changeTo(rule: Rule, from: Repeat["from"]): (RepeatChange & { repeat: Repeat }) | undefined {
    const { due, repeat: before } = this.task;
    const repeat = { rule: writeRule(rule), from };
    const first = firstOccurrence(repeat.rule, this.#day);
    if (!first) return undefined;
    if (!due) return { repeat, due: taskDate(first) };
    if (first === this.#day) return { repeat: { ...before, ...repeat } };
    return { repeat, due: shiftDate(due, daysBetween(this.#day, first), this.scope.calendar.value.zone) };
  }

  #describe(repeat: Repeat): string {
    return describeRepeat(repeat, this.scope.calendar.value, this.words);
  }
}
