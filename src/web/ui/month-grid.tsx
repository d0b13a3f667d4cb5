import { ChevronLeft, ChevronRight } from "lucide-react";
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from "react";
import { addDays, addMonths, type Day } from "../../domain/dates/days.ts";
import { weeksAround } from "../../domain/dates/month.ts";
import { Button, IconButton } from "./button.tsx";
import { useScope, useSignal } from "./hooks.ts";
import styles from "./month-grid.module.css";

const STEPS: Readonly<Record<string, (day: Day) => Day>> = {
  ArrowLeft: (day) => addDays(day, -1),
  ArrowRight: (day) => addDays(day, 1),
  ArrowUp: (day) => addDays(day, -7),
  ArrowDown: (day) => addDays(day, 7),
  PageUp: (day) => addMonths(day, -1),
  PageDown: (day) => addMonths(day, 1),
};

interface Props {
  /** The day that the keyboard is on. Its month is the one that is shown. */
  readonly cursor: Day;
  readonly chosen: Day | undefined;
  readonly onMove: (day: Day) => void;
  readonly onChoose: (day: Day) => void;
  readonly className?: string;
  /** What stands in a day's cell, under its number. */
  readonly cell?: (day: Day) => {
    readonly content: ReactNode;
    readonly description: string;
    readonly attributes: object;
  };
}

export function MonthGrid({ cursor, chosen, onMove, onChoose, className = "", cell }: Props): ReactNode {
  const { text, calendar: calendarSignal } = useScope();
  const calendar = useSignal(calendarSignal);
  const month = calendar.format(cursor, { month: "long", year: "numeric" });
  const current = useRef<HTMLButtonElement>(null);
  const movedByKey = useRef(false);
  useEffect(() => {
    if (movedByKey.current) current.current?.focus();
    movedByKey.current = false;
  }, [cursor]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    movedByKey.current = true;
    onMove(step(cursor));
  }

  return (
    <div className={`${styles.month} ${className}`}>
      <div className={styles.bar}>
        <h2 aria-live="polite">{month}</h2>
        {cell && (
          <Button look="quiet" onPress={() => onMove(calendar.today)}>
            {text.dates.today}
          </Button>
        )}
        <IconButton
          icon={ChevronLeft}
          label={text.dates.previousMonth}
          onPress={() => onMove(addMonths(cursor, -1))}
        />
        <IconButton
          icon={ChevronRight}
          label={text.dates.nextMonth}
          onPress={() => onMove(addMonths(cursor, 1))}
        />
      </div>
      <table role="grid" aria-label={month} onKeyDown={onKeyDown}>
        <thead>
          <tr>
            {calendar.weekdays.map((weekday) => (
              <th key={weekday} abbr={calendar.weekday(weekday, "long")}>
                {calendar.weekday(weekday, "short")}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {weeksAround(cursor, calendar.conventions.firstDay).map((week) => (
            <tr key={week[0]}>
              {week.map((day) => {
                const { content, description, attributes } = cell?.(day) ?? {};
                return (
                  <td
                    key={day}
                    {...attributes}
                    aria-selected={day === chosen}
                    data-outside={day.slice(0, 7) !== cursor.slice(0, 7)}
                  >
                    <button
                      ref={day === cursor ? current : undefined}
                      type="button"
                      tabIndex={day === cursor ? 0 : -1}
                      aria-label={calendar.longDay(day)}
                      aria-description={description}
                      aria-current={day === calendar.today ? "date" : undefined}
                      onClick={() => onChoose(day)}
                    >
                      <span>{Number(day.slice(8))}</span>
                    </button>
                    {content}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
