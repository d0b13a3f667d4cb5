import { oneLine } from "./harmless.ts";
import type { Line } from "./styles.ts";

export type Fact = readonly [label: string, value: string | null | undefined];

/** A label and a value on each line. A fact with no value is left out. */
export function facts(all: readonly Fact[]): Line[] {
  const known = all.filter(([, value]) => value);
  const width = Math.max(...known.map(([label]) => label.length)) + 2;
  return known.map(([label, value]) => [
    { text: label.padEnd(width), style: "dim" },
    { text: oneLine(value ?? "") },
  ]);
}
