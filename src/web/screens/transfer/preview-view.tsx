import type { ReactNode } from "react";
import { mayEdit } from "../../../domain/model/list.ts";
import { COLUMN_ROLES, type ColumnRole } from "../../../formats/csv/columns.ts";
import type { Plan } from "../../../formats/plan.ts";
import type { Table } from "../../../formats/read.ts";
import { useScope, useSignal, useText } from "../../ui/hooks.ts";
import { FieldError } from "../../ui/notice.tsx";
import type { ImportChoices, Preview } from "./import-model.ts";
import styles from "./transfer.module.css";

const TASKS_SHOWN = 5;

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
          <label className={styles.line}>
            <span>{transfer.into}</span>
            <select
              value={choices.list ?? ""}
              onChange={({ target }) => onChoose({ list: target.value || undefined })}
            >
              <option value="">{transfer.intoOwnLists}</option>
              {lists.map(({ id, name, isInbox }) => (
                <option key={id} value={isInbox ? "Inbox" : name}>
                  {name}
                </option>
              ))}
            </select>
          </label>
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
          <span>
            <bdi>{header}</bdi> <small>{example[index]}</small>
          </span>
          <select
            aria-label={header}
            value={columns[index]}
            onChange={({ target }) => onChoose({ columns: columns.with(index, target.value as ColumnRole) })}
          >
            {COLUMN_ROLES.map((role) => (
              <option key={role} value={role}>
                {transfer.roles[role]}
              </option>
            ))}
          </select>
        </div>
      ))}
    </fieldset>
  );
}
