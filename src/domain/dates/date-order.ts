import type { DateOrder } from "../model/settings.ts";

/** How people of a locale write dates. With no locale, it is the machine's. */
export function dateOrderOf(locale?: string): DateOrder {
  const first = new Intl.DateTimeFormat(locale).formatToParts(0).find(({ type }) => type !== "literal")?.type;
  return first === "year" ? "ymd" : first === "month" ? "mdy" : "dmy";
}
