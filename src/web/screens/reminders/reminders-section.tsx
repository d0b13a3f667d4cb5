import type { ReactNode } from "react";
import { DEFAULT_REMINDER_HOUR } from "../../../domain/reminders/alerts.ts";
import { Button } from "../../ui/button.tsx";
import { useModel, useScope, useSignal } from "../../ui/hooks.ts";
import { PreferencesModel } from "../settings/preferences-model.ts";
import { Section, SelectSetting, Setting } from "../settings/section.tsx";

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

export function RemindersSection(): ReactNode {
  const { text, notifier, calendar } = useScope();
  const { reminders } = text;
  const state = useSignal(notifier.state);
  const model = useModel((scope) => new PreferencesModel(scope));
  const { reminderHour } = useSignal(model.state);
  const dates = useSignal(calendar);
  const writeHour = (hour: number): string => dates.time(`${String(hour).padStart(2, "0")}:00`);
  return (
    <Section name={reminders.heading}>
      <Setting name={reminders.notifications} hint={reminders.states[state]}>
        {state === "off" && <Button onPress={() => void notifier.turnOn()}>{reminders.turnOn}</Button>}
        {(state === "on" || state === "openOnly") && (
          <Button onPress={() => void notifier.turnOff()}>{reminders.turnOff}</Button>
        )}
      </Setting>
      <SelectSetting
        name={reminders.hour}
        example={reminders.hourHint(writeHour(reminderHour ?? DEFAULT_REMINDER_HOUR))}
        options={HOURS}
        labelOf={writeHour}
        value={reminderHour}
        onChange={(hour) => model.choose({ reminderHour: hour })}
      />
    </Section>
  );
}
