import type { ReactNode } from "react";
import { sizeOf, type ListSplit } from "../../../domain/statistics/by-list.ts";
import { useText } from "../../ui/hooks.ts";
import styles from "./bars.module.css";
import { Chart } from "./chart.tsx";

export function ListChart({ lists }: { lists: readonly ListSplit[] }): ReactNode {
  const { charts, statistics } = useText();

  const most = Math.max(...lists.map(sizeOf));
  return (
    <Chart
      heading={charts.byList}
      summary={charts.byListSummary(lists.length)}
      columns={[charts.list, statistics.active, statistics.completed]}
      rows={lists.map((split) => ({ name: split.list.name, values: [split.active, split.completed] }))}
    >
      <div className={styles.rows}>
        {lists.map((split) => (
          <div key={split.list.id} className={styles.row}>
            <i style={{ background: `var(--list-${split.list.color})` }} />
            <bdi>{split.list.name}</bdi>
            <div className={styles.track} style={{ width: `${(100 * sizeOf(split)) / most}%` }}>
              <div style={{ width: `${(100 * split.completed) / sizeOf(split)}%` }} />
            </div>
            <small>{charts.listProgress(split.completed, sizeOf(split))}</small>
          </div>
        ))}
      </div>
    </Chart>
  );
}
