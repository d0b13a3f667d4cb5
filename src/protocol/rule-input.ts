import { readRule, writeRule, type RuleProblem } from "../domain/repeats/rule.ts";
import { fail, ok, type Result } from "../domain/result.ts";

const FAULTS: Readonly<Record<RuleProblem["reason"], string>> = {
  missing: "is missing",
  unknown: "is not a part of a rule",
  repeated: "is given twice",
  badValue: "has a value that it cannot take",
  misplaced: "does not go with the rule's other parts",
  neverOccurs: "makes a rule that never occurs",
};

/** The rule to store for one that a script gave, or words for what is wrong with it. */
export function ruleToStore(text: string): Result<string, string> {
  const read = readRule(text);
  if (!read.ok) return fail(`${read.error.part} ${FAULTS[read.error.reason]}`);
  // A rule that is already plain stays as it was written, so that a script reads back what it gave.
  return ok(/^FREQ=[A-Z0-9=;,+-]+$/.test(text) ? text : writeRule(read.value));
}
