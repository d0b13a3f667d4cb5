import type { ReactNode } from "react";
import type { Day } from "../../../domain/dates/days.ts";
import type { Period } from "../../../domain/statistics/periods.ts";
import { useScope, useSignal, useText } from "../../ui/hooks.ts";
import styles from "./bars.module.css";
import { Chart } from "./chart.tsx";

export function DayChart({ days }: { days: readonly Period[] }): ReactNode {
  const { charts, dates } = useText();
  return (
    <PeriodChart
      periods={days}
      heading={charts.byDay}
      summarise={charts.byDaySummary}
      unit={charts.day}
      present={dates.today}
      labelEvery={7}
    />
  );
}

export function WeekChart({ weeks }: { weeks: readonly Period[] }): ReactNode {
  const { charts } = useText();
  return (
    <PeriodChart
      periods={weeks}
      heading={charts.byWeek}
      summarise={charts.byWeekSummary}
      unit={charts.week}
      present={charts.thisWeek}
      labelEvery={3}
    />
  );
}

interface Props {
  readonly periods: readonly Period[];
  readonly heading: string;
  readonly summarise: (total: number, span: number) => string;
  readonly unit: string;
  /** What the last period is called. */
  readonly present: string;
  readonly labelEvery: number;
}

function PeriodChart({ periods, heading, summarise, unit, present, labelEvery }: Props): ReactNode {
  const text = useText();
  const { charts } = text;
  const calendar = useSignal(useScope().calendar);
  const nameOf = (start: Day): string =>
    start === periods.at(-1)?.start ? present : calendar.shortDay(start);
  const total = periods.reduce((sum, { count }) => sum + count, 0);
  const most = Math.max(1, ...periods.map(({ count }) => count));
  return (
    <Chart
      heading={heading}
      summary={summarise(total, periods.length)}
      columns={[unit, text.statistics.completed]}
      rows={periods.toReversed().map(({ start, count }) => ({ name: nameOf(start), values: [count] }))}
    >
      <div className={styles.columns}>
        {periods.map(({ start, count }, index) => (
          <div key={start} title={charts.bar(nameOf(start), count)} className={styles.column}>
            <div style={{ height: `${(100 * count) / most}%` }}>
              {count > 0 && (
                <span data-crowded={periods.length > 12 && count < most}>
                  {count.toLocaleString(text.locale)}
                </span>
              )}
            </div>
            {(periods.length - 1 - index) % labelEvery === 0 && <small>{nameOf(start)}</small>}
          </div>
        ))}
      </div>
    </Chart>
  );
}
