import { ChartColumn } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState, LoadFailed } from "../../ui/empty-state.tsx";
import { useModel, useSignal, useText } from "../../ui/hooks.ts";
import { PageFrame } from "../../ui/page.tsx";
import { DayChart, WeekChart } from "./completion-charts.tsx";
import { ListChart } from "./list-chart.tsx";
import { StatisticsModel, type Figures } from "./statistics-model.ts";
import styles from "./statistics.module.css";

export function StatisticsScreen(): ReactNode {
  const text = useText();
  const model = useModel((scope) => new StatisticsModel(scope));
  const state = useSignal(model.state);
  return (
    <PageFrame
      heading={text.pages.statistics}
      subheading={state.kind === "shown" ? text.statistics.total(state.shares.total) : undefined}
    >
      {state.kind === "shown" && <FiguresView figures={state} />}
      {state.kind === "empty" && <EmptyState icon={ChartColumn} {...text.statistics.empty} />}
      {state.kind === "failed" && <LoadFailed onRetry={model.retry} />}
    </PageFrame>
  );
}

function FiguresView({ figures }: { figures: Figures }): ReactNode {
  const text = useText();
  const { charts } = text;
  const { shares, onTime, streaks, days, weeks, lists } = figures;
  const percent = (share: number, digits: number): string =>
    share.toLocaleString(text.locale, { style: "percent", minimumFractionDigits: digits });
  return (
    <div className={styles.figures}>
      <div className={styles.cards}>
        {(["active", "completed"] as const).map((state) => (
          <Card
            key={state}
            name={text.statistics[state]}
            figure={shares[state].count.toLocaleString(text.locale)}
            detail={percent(shares[state].percent / 100, 1)}
          >
            <div className={styles.meter}>
              <div style={{ width: `${shares[state].percent}%` }} />
            </div>
          </Card>
        ))}
        <Card
          name={charts.onTime}
          figure={onTime.of === 0 ? charts.noFigure : percent(onTime.count / onTime.of, 0)}
        >
          <small>{charts.onTimeOf(onTime.count, onTime.of)}</small>
        </Card>
        <Card name={charts.streak} figure={charts.days(streaks.current)}>
          <small>{charts.longestStreak(streaks.longest)}</small>
        </Card>
      </div>
      <DayChart days={days} />
      <WeekChart weeks={weeks} />
      {lists.length > 0 && <ListChart lists={lists} />}
    </div>
  );
}

interface CardProps {
  readonly name: string;
  readonly figure: string;
  readonly detail?: string;
  readonly children: ReactNode;
}

function Card({ name, figure, detail, children }: CardProps): ReactNode {
  return (
    <section aria-label={name} className={styles.card}>
      <h2>{name}</h2>
      <p>
        <strong>{figure}</strong> {detail}
      </p>
      {children}
    </section>
  );
}
