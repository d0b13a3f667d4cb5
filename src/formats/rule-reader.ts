import { readRule, writeRule } from "../domain/repeats/rule.ts";
import { remembering } from "./remembering.ts";

/** A rule as Tickmark writes it, or nothing if Tickmark cannot follow it. */
export type RuleReader = (text: string) => string | undefined;

/** Checking a rule expands it, and a file has the same few rules many times, so the reader remembers them. */
export function ruleReader(): RuleReader {
  return remembering((text) => {
    const rule = readRule(text);
    return rule.ok ? writeRule(rule.value) : undefined;
  });
}
