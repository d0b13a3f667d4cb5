import { useState, type ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { useText } from "../../ui/hooks.ts";
import styles from "./chart.module.css";

interface Props {
  readonly heading: string;
  readonly summary: string;
  readonly columns: readonly string[];
  readonly rows: readonly { readonly name: string; readonly values: readonly number[] }[];
  readonly children: ReactNode;
}

/** A picture, and the table that says the same. */
export function Chart({ heading, summary, children, ...table }: Props): ReactNode {
  const { charts } = useText();
  const [isTable, setIsTable] = useState(false);
  return (
    <section aria-label={heading} className={styles.chart}>
      <header>
        <div>
          <h2>{heading}</h2>
          <p>{summary}</p>
        </div>
        <Button look="quiet" onPress={() => setIsTable(!isTable)}>
          {isTable ? charts.showChart : charts.showTable}
        </Button>
      </header>
      {isTable ? (
        <Table heading={heading} {...table} />
      ) : (
        <div role="img" aria-label={summary}>
          {children}
        </div>
      )}
    </section>
  );
}

function Table({ heading, columns, rows }: Pick<Props, "heading" | "columns" | "rows">): ReactNode {
  const { locale } = useText();
  return (
    <table aria-label={heading} className={styles.table}>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, values }, row) => (
          <tr key={row}>
            <th scope="row">
              <bdi>{name}</bdi>
            </th>
            {values.map((value, column) => (
              <td key={column}>{value.toLocaleString(locale)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
