import { readRule, writeRule } from "../domain/repeats/rule.ts";

/** A rule as Tickmark writes it, or nothing if Tickmark cannot follow it. */
export type RuleReader = (text: string) => string | undefined;

/** Checking a rule expands it, and a file has the same few rules many times, so the reader remembers them. */
export function ruleReader(): RuleReader {
  const known = new Map<string, string | undefined>();
  return (text) => {
    if (!known.has(text)) {
      const rule = readRule(text);
      known.set(text, rule.ok ? writeRule(rule.value) : undefined);
    }
    return known.get(text);
  };
}
