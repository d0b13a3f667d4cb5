import { ChartColumn } from "lucide-react";
import type { ReactNode } from "react";
import type { Shares } from "../../../domain/statistics/shares.ts";
import { useModel, useSignal, useText } from "../../ui/hooks.ts";
import { LoadFailed, Notice } from "../../ui/notice.tsx";
import { PageFrame } from "../../ui/page.tsx";
import { StatisticsModel } from "./statistics-model.ts";
import styles from "./statistics.module.css";

export function StatisticsScreen(): ReactNode {
  const text = useText();
  const model = useModel((scope) => new StatisticsModel(scope));
  const state = useSignal(model.state);
  return (
    <PageFrame
      heading={text.shell.statistics}
      subheading={state.kind === "shown" ? text.statistics.total(state.shares.total) : undefined}
    >
      {state.kind === "shown" && <SharesView shares={state.shares} />}
      {state.kind === "empty" && <Notice icon={ChartColumn} {...text.statistics.empty} />}
      {state.kind === "failed" && <LoadFailed onRetry={model.retry} />}
    </PageFrame>
  );
}

function SharesView({ shares }: { shares: Shares }): ReactNode {
  const text = useText();
  const percent = new Intl.NumberFormat(text.locale, { style: "percent", minimumFractionDigits: 1 });
  return (
    <div className={styles.cards}>
      {(["active", "completed"] as const).map((state) => (
        <section key={state} aria-label={text.statistics[state]} className={styles.card}>
          <h2>{text.statistics[state]}</h2>
          <p>
            <strong>{shares[state].count.toLocaleString(text.locale)}</strong>{" "}
            {percent.format(shares[state].percent / 100)}
          </p>
          <div className={styles.meter}>
            <div style={{ width: `${shares[state].percent}%` }} />
          </div>
        </section>
      ))}
    </div>
  );
}
