import { onTestFinished } from "vitest";
import { Probe } from "./probe.ts";

/** A probe that fails the running test if a value is left unread at its end. */
export function probe<Value>(): Probe<Value> {
  const made = new Probe<Value>();
  onTestFinished(() => made.finish());
  return made;
}
