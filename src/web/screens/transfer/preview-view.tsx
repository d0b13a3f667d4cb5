import type { ReactNode } from "react";
import { mayEdit, type List } from "../../../domain/model/list.ts";
import { COLUMN_ROLES } from "../../../formats/csv/columns.ts";
import type { Plan } from "../../../formats/plan.ts";
import type { Table } from "../../../formats/read.ts";
import { FieldError } from "../../ui/field-error.tsx";
import { useScope, useSignal, useText } from "../../ui/hooks.ts";
import { Select } from "../../ui/select.tsx";
import type { ImportChoices, Preview } from "./import-model.ts";
import styles from "./transfer.module.css";

const TASKS_SHOWN = 5;

/** An import finds its list by name, and knows the Inbox by its English one. */
const importNameOf = ({ isInbox, name }: List): string => (isInbox ? "Inbox" : name);

export function PreviewView({
  preview,
  onChoose,
}: {
  preview: Preview;
  onChoose: (choices: ImportChoices) => void;
}): ReactNode {
  const { text, catalog, calendar, userId } = useScope();
  const { transfer } = text;
  const { problem, plan, format, table, choices } = preview;
  const lists = useSignal(catalog.lists).filter((list) => list.archivedAt === null && mayEdit(list, userId));
  return (
    <>
      <FieldError>{problem}</FieldError>
      {preview.asksDateOrder && (
        <div role="radiogroup" aria-label={transfer.dateOrder} className={styles.orders}>
          {(["dmy", "mdy"] as const).map((dateOrder) => (
            <label key={dateOrder}>
              <input
                type="radio"
                name="date-order"
                checked={choices.dateOrder === dateOrder}
                onChange={() => onChoose({ dateOrder })}
              />
              {transfer.dateOrders[dateOrder]}
            </label>
          ))}
        </div>
      )}
      {plan && format && (
        <>
          <Report heading={transfer.found(plan.counts.tasks, transfer.formats[format])} plan={plan} />
          <ul aria-label={transfer.firstTasks} className={styles.tasks}>
            {plan.tasks.slice(0, TASKS_SHOWN).map(({ key, title, due, completedAt }) => (
              <li key={key} data-completed={completedAt !== undefined}>
                <bdi>{title}</bdi> <small>{due && calendar.peek().date(due)}</small>
              </li>
            ))}
          </ul>
          <div className={styles.line}>
            <p aria-hidden>{transfer.into}</p>
            <Select
              label={transfer.into}
              options={[undefined, ...lists]}
              labelOf={(list) => list?.name ?? transfer.intoOwnLists}
              value={lists.find((list) => importNameOf(list) === choices.list)}
              onChange={(list) => onChoose({ list: list && importNameOf(list) })}
              className={styles.select}
            />
          </div>
        </>
      )}
      {table && <Columns table={table} onChoose={onChoose} />}
    </>
  );
}

export function Report({ heading, plan: { counts, notices } }: { heading: string; plan: Plan }): ReactNode {
  const { transfer } = useText();
  const facts = (Object.keys(transfer.counts) as (keyof typeof transfer.counts)[]).filter(
    (name) => counts[name] > 0,
  );
  return (
    <section aria-label={transfer.report} aria-live="polite" className={styles.report}>
      <h3>{heading}</h3>
      <p>{facts.map((name) => transfer.counts[name](counts[name])).join(" · ")}</p>
      <ul>
        {notices.map((notice) => (
          <li key={`${notice.code} ${notice.subject}`}>{transfer.notice(notice)}</li>
        ))}
      </ul>
    </section>
  );
}

function Columns({
  table: { headers, example, columns },
  onChoose,
}: {
  table: Table;
  onChoose: (choices: ImportChoices) => void;
}): ReactNode {
  const { transfer } = useText();
  return (
    <fieldset className={styles.columns}>
      <legend>{transfer.columns}</legend>
      {headers.map((header, index) => (
        <div key={index} className={styles.line}>
          <p>
            <bdi>{header}</bdi> <small>{example[index]}</small>
          </p>
          <Select
            label={header}
            options={COLUMN_ROLES}
            labelOf={(role) => transfer.roles[role]}
            value={columns[index]}
            onChange={(role) => onChoose({ columns: columns.with(index, role) })}
            className={styles.select}
          />
        </div>
      ))}
    </fieldset>
  );
}
