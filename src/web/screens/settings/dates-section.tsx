import type { ReactNode } from "react";
import { addDays, dayOf, numbersOf, startOfWeek } from "../../../domain/dates/days.ts";
import { DATE_ORDERS } from "../../../domain/model/settings.ts";
import { useModel, useScope, useSignal, useText } from "../../ui/hooks.ts";
import { PreferencesModel } from "./preferences-model.ts";
import { Section, SelectSetting } from "./section.tsx";

export function DatesSection(): ReactNode {
  const { settings } = useText();
  const { dates } = settings;
  const model = useModel((scope) => new PreferencesModel(scope));
  const chosen = useSignal(model.state);
  const calendar = useSignal(useScope().calendar);
  const weekStart = startOfWeek(calendar.today, calendar.conventions.firstDay);
  const weekday = (offset: number): string =>
    calendar.format(addDays(weekStart, offset), { weekday: "long" });
  // Next year, so that the year shows, and the 31st, so that the day can't be taken for a month.
  const sampleDay = dayOf(numbersOf(calendar.today).year + 1, 1, 31);
  return (
    <Section name={dates.heading} hint={dates.hint}>
      <SelectSetting
        name={dates.firstDay}
        example={dates.weekExample(weekday(0), weekday(6))}
        options={calendar.weekdays.toSorted((a, b) => a - b)}
        labelOf={(day) => calendar.weekday(day, "long")}
        value={chosen.firstDay}
        onChange={(firstDay) => model.choose({ firstDay })}
      />
      <SelectSetting
        name={dates.dateOrder}
        example={calendar.shortDay(sampleDay)}
        options={DATE_ORDERS}
        labelOf={(order) => dates.dateOrders[order]}
        value={chosen.dateOrder}
        onChange={(dateOrder) => model.choose({ dateOrder })}
      />
      <SelectSetting
        name={dates.hourCycle}
        example={calendar.time("17:30")}
        options={[12, 24] as const}
        labelOf={(hours) => dates.hourCycles[hours]}
        value={chosen.hourCycle}
        onChange={(hourCycle) => model.choose({ hourCycle })}
      />
    </Section>
  );
}
