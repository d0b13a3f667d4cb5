import { Clock } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Id } from "../../../domain/model/id.ts";
import type { Picker } from "../../navigation/dialogs.ts";
import { Anchored } from "../../ui/anchored.tsx";
import { Button } from "../../ui/button.tsx";
import { iconOf } from "../../ui/choice-icon.tsx";
import { Combo } from "../../ui/combo.tsx";
import { FieldError } from "../../ui/field-error.tsx";
import { useModel, useScope, useSignal, useText } from "../../ui/hooks.ts";
import { MonthGrid } from "../../ui/month-grid.tsx";
import { RepeatEditor } from "../repeat/repeat-editor.tsx";
import { PickerModel, type PickerState } from "./picker-model.ts";
import styles from "./picker.module.css";

export function PickerView({ picker, ids }: { picker: Picker; ids: readonly Id[] }): ReactNode {
  const text = useText();
  const model = useModel((scope) => new PickerModel(scope, picker, ids));
  const state = useSignal(model.state);
  const label = text.properties[picker];
  const [task] = state.tasks;
  return (
    <Anchored label={label} onClose={model.close}>
      {picker === "repeat" ? (
        task && <RepeatEditor task={task} onChange={model.set} />
      ) : (
        <Combo
          {...text.pickers[picker]}
          label={label}
          typed={state.typed}
          onType={model.type}
          options={state.choices}
          iconOf={iconOf}
        />
      )}
      {(picker === "due" || picker === "start") && <DayAndTime state={state} model={model} />}
    </Anchored>
  );
}

function DayAndTime({
  state: { current, error },
  model,
}: {
  state: PickerState;
  model: PickerModel;
}): ReactNode {
  const { text, calendar } = useScope();
  const [cursor, setCursor] = useState(current?.day ?? calendar.peek().today);
  const [time, setTime] = useState(current?.time ? calendar.peek().time(current.time) : "");
  return (
    <div className={styles.more}>
      <MonthGrid cursor={cursor} chosen={current?.day} onMove={setCursor} onChoose={model.setDay} />
      <form
        className={styles.time}
        onSubmit={(event) => {
          event.preventDefault();
          model.setTime(time);
        }}
      >
        <Clock size={16} />
        <input
          aria-label={text.pickers.time}
          placeholder={text.pickers.addTime}
          autoComplete="off"
          aria-invalid={error !== undefined}
          value={time}
          onChange={(event) => setTime(event.target.value)}
        />
        <Button type="submit" look="quiet" isDisabled={time === "" && !current?.time}>
          {time === "" && current?.time ? text.pickers.removeTime : text.pickers.setTime}
        </Button>
      </form>
      <FieldError>{error}</FieldError>
    </div>
  );
}
