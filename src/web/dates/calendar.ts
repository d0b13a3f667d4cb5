import type { Instant } from "../../domain/clock.ts";
import { dateOrderOf } from "../../domain/dates/date-order.ts";
import { addDays, daysBetween, type Day, type Weekday } from "../../domain/dates/days.ts";
import type { TaskDate, Time } from "../../domain/dates/task-date.ts";
import type { WallTime, Zone } from "../../domain/dates/zone.ts";
import type { DateOrder } from "../../domain/model/settings.ts";
import type { Messages } from "../messages/en.ts";

export interface Conventions {
  readonly firstDay: Weekday;
  readonly dateOrder: DateOrder;
  readonly hourCycle: 12 | 24;
}

/** What stands over a day's tasks: its shortest name, and whichever of date and weekday that leaves out. */
export interface DayHeading {
  readonly title: string;
  readonly detail: string;
}

const A_SUNDAY = "2023-01-01";

/** Today, here, and how this person writes dates. */
export class Calendar {
  readonly #formats = new Map<string, Intl.DateTimeFormat>();
  readonly #headings = new Map<Day, DayHeading>();

  constructor(
    readonly today: Day,
    readonly zone: Zone,
    readonly conventions: Conventions,
    private readonly text: Messages["dates"],
  ) {}

  /** As short as is clear: "Today", "Friday" in the coming week, and otherwise the date. */
  day(day: Day): string {
    const away = daysBetween(this.today, day);
    const name = [this.text.yesterday, this.text.today, this.text.tomorrow][away + 1];
    return name ?? (away > 0 && away < 7 ? this.format(day, { weekday: "long" }) : this.shortDay(day));
  }

  /** Upcoming asks for a year of these at each edit, so they are remembered. */
  heading(day: Day): DayHeading {
    let heading = this.#headings.get(day);
    if (!heading) {
      const [title, date] = [this.day(day), this.shortDay(day)];
      heading = { title, detail: title === date ? this.format(day, { weekday: "long" }) : date };
      this.#headings.set(day, heading);
    }
    return heading;
  }

  /** "5 Jan", with the year unless it is this one. */
  shortDay(day: Day): string {
    if (this.conventions.dateOrder === "ymd" && this.text.locales.ymd !== this.text.locales.dmy) return day;
    return this.format(day, { day: "numeric", month: "short", year: this.#yearOf(day) });
  }

  /** "Monday 21 December". */
  longDay(day: Day): string {
    return this.format(day, { weekday: "long", day: "numeric", month: "long", year: this.#yearOf(day) });
  }

  time(time: Time): string {
    const hours =
      this.conventions.hourCycle === 12
        ? ({ hour: "numeric", hourCycle: "h12" } as const)
        : ({ hour: "2-digit", hourCycle: "h23" } as const);
    return this.#formatter({ ...hours, minute: "2-digit" }).format(Date.parse(`${A_SUNDAY}T${time}Z`));
  }

  wall({ day, time }: WallTime): string {
    return time === null ? this.day(day) : this.text.withTime(this.day(day), this.time(time));
  }

  date(date: TaskDate): string {
    return this.wall(this.zone.wallOf(date));
  }

  instant(instant: Instant): string {
    return this.wall(this.zone.wallAt(Date.parse(instant)));
  }

  weekday(weekday: Weekday, width: "long" | "short" | "narrow"): string {
    return this.format(addDays(A_SUNDAY, weekday), { weekday: width });
  }

  /** The seven, from this person's first day. */
  get weekdays(): Weekday[] {
    return [0, 1, 2, 3, 4, 5, 6].map(
      (offset) => (((this.conventions.firstDay - 1 + offset) % 7) + 1) as Weekday,
    );
  }

  format(day: Day, options: Intl.DateTimeFormatOptions): string {
    // Intl runs a Chinese weekday into its date in some locales and widths, and not in others.
    // In British English it sets a comma after the weekday only if there is a year.
    return this.#formatter(options)
      .format(Date.parse(day))
      .replace(/(?<=\d日)(?=[星周週])/, " ")
      .replace(/(?<=^[a-z]+),(?= \d)/i, "");
  }

  #yearOf(day: Day): "numeric" | undefined {
    return day.slice(0, 4) === this.today.slice(0, 4) ? undefined : "numeric";
  }

  /** Making a formatter costs a hundred times what using one does. */
  #formatter(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const key = JSON.stringify(options);
    const format =
      this.#formats.get(key) ??
      new Intl.DateTimeFormat(this.text.locales[this.conventions.dateOrder], { ...options, timeZone: "UTC" });
    this.#formats.set(key, format);
    return format;
  }
}

/** What people of a locale are used to. */
export function conventionsOf(locale: string): Conventions {
  const hour12 = new Intl.DateTimeFormat(locale, { hour: "numeric" }).resolvedOptions().hour12;
  const dateOrder = dateOrderOf(locale);
  // Browsers have this as a method, as a property, or not at all.
  type WeekInfo = { firstDay: Weekday };
  const info: Intl.Locale & { getWeekInfo?: () => WeekInfo; weekInfo?: WeekInfo } = new Intl.Locale(locale);
  const firstDay = (info.getWeekInfo?.() ?? info.weekInfo)?.firstDay ?? (dateOrder === "mdy" ? 7 : 1);
  return { firstDay, dateOrder, hourCycle: hour12 ? 12 : 24 };
}
