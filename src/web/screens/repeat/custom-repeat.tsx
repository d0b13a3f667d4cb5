import { ChevronLeft } from "lucide-react";
import type { ReactNode } from "react";
import type { repeats } from "../../messages/en-repeats.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { FieldError } from "../../ui/field-error.tsx";
import { useScope, useSignal } from "../../ui/hooks.ts";
import { Segmented } from "../../ui/segmented.tsx";
import { Select } from "../../ui/select.tsx";
import type { RepeatChange, RepeatModel, RepeatState } from "./repeat-model.ts";
import styles from "./repeat.module.css";

interface Props {
  readonly state: RepeatState;
  readonly model: RepeatModel;
  readonly words: typeof repeats;
}

export function CustomRepeat({
  onSave,
  ...props
}: Props & { onSave: (change: RepeatChange) => void }): ReactNode {
  const { state, model, words } = props;
  const { draft, preview } = state;
  return (
    <form
      aria-label={words.custom}
      noValidate
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        // React carries events out of a popover, to any form that it was opened from.
        event.stopPropagation();
        if (preview.ok) onSave(preview.value.change);
      }}
    >
      <Interval {...props} />
      {draft.pattern.frequency === "weekly" && <Weekdays {...props} />}
      {draft.pattern.frequency === "monthly" && <MonthDay {...props} />}
      <Segmented
        label={words.from}
        options={words.froms}
        value={draft.from}
        onChange={(from) => model.edit({ from })}
      />
      <Ending {...props} />
      {preview.ok ? (
        <div className={styles.preview}>
          <p role="status">{preview.value.sentence}</p>
          <ol aria-label={words.nextDates}>
            {preview.value.dates.map((date, index) => (
              <li key={index}>{date}</li>
            ))}
          </ol>
        </div>
      ) : (
        <FieldError>{preview.error}</FieldError>
      )}
      <footer>
        <IconButton icon={ChevronLeft} label={words.back} onPress={() => model.setCustom(false)} />
        <Button type="submit" look="primary" isDisabled={!preview.ok}>
          {words.save}
        </Button>
      </footer>
    </form>
  );
}

function Interval({ state: { draft, units }, model, words }: Props): ReactNode {
  return (
    <div className={styles.row}>
      <label>
        {words.interval}
        <input
          autoFocus
          inputMode="numeric"
          className={styles.number}
          value={draft.interval}
          onFocus={(event) => event.target.select()}
          onChange={(event) => model.edit({ interval: event.target.value })}
        />
      </label>
      <Select
        label={words.unitLabel}
        options={units}
        labelOf={(unit) => words.unit(unit, Number(draft.interval))}
        value={units.find((unit) => unit === draft.pattern.frequency)}
        onChange={(unit) => model.setUnit(unit)}
        className={styles.select}
      />
    </div>
  );
}

function Weekdays({ state, model, words }: Props): ReactNode {
  const calendar = useSignal(useScope().calendar);
  return (
    <div role="group" aria-label={words.weekdays} className={styles.weekdays}>
      {calendar.weekdays.map((weekday) => (
        <button
          key={weekday}
          type="button"
          aria-label={calendar.weekday(weekday, "long")}
          aria-pressed={state.weekdays.includes(weekday)}
          onClick={() => model.toggleWeekday(weekday)}
        >
          {calendar.weekday(weekday, "narrow")}
        </button>
      ))}
    </div>
  );
}

function MonthDay({ state, model, words }: Props): ReactNode {
  return (
    <Select
      label={words.monthDay}
      options={state.monthly}
      labelOf={({ label }) => label}
      value={state.monthly.find(({ isChosen }) => isChosen)}
      onChange={({ pattern }) => model.edit({ pattern })}
    />
  );
}

function Ending({ state: { draft }, model, words }: Props): ReactNode {
  return (
    <div className={styles.row}>
      <span aria-hidden>{words.ends}</span>
      <Select
        label={words.ends}
        options={["never", "until", "count"] as const}
        labelOf={(ending) => words.endings[ending]}
        value={draft.ending}
        onChange={(ending) => model.edit({ ending })}
        className={styles.select}
      />
      {draft.ending === "until" && (
        <input
          type="date"
          aria-label={words.until}
          value={draft.until}
          onChange={(event) => model.edit({ until: event.target.value })}
        />
      )}
      {draft.ending === "count" && (
        <label>
          <input
            inputMode="numeric"
            aria-label={words.count}
            className={styles.number}
            value={draft.count}
            onChange={(event) => model.edit({ count: event.target.value })}
          />
          {words.times(Number(draft.count))}
        </label>
      )}
    </div>
  );
}
