import { fail, ok, type Result } from "../../domain/result.ts";
import type { ReadProblem } from "../bundle.ts";
import { lineAt } from "../decode.ts";

/** Far more than any app writes. Whatever walks a value can then recurse. */
const MAX_DEPTH = 100;

/** Gives undefined for a text that does not even begin as JSON does. */
export function parseJson(text: string): Result<unknown, ReadProblem> {
  if (!/^\s*(\{\s*("|'|\}|\/[/*]|$)|\[\s*([{\]]|$))/.test(text)) return ok(undefined);
  try {
    const value: unknown = JSON.parse(text);
    return nestsDeeper(value, MAX_DEPTH)
      ? fail({ code: "badSyntax", detail: "It is nested too deeply" })
      : ok(value);
  } catch (error) {
    const { message } = error as SyntaxError;
    const detail = message.replace(/( in JSON)? at (position|line) .*|, (\.\.\.)?".*/s, "");
    return fail({ code: "badSyntax", line: lineOf(message, text), detail });
  }
}

function nestsDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((each) => nestsDeeper(each, levels - 1));
}

/** An engine gives a line, or an offset, or quotes the ten characters on each side of the fault. */
function lineOf(message: string, text: string): number | undefined {
  const [, cut, quoted] = /, (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(message) ?? [];
  if (quoted !== undefined) return lineAt(text, cut ? text.indexOf(quoted) + 10 : quoted.length - 10);
  const [, line] = /\bline (\d+)/.exec(message) ?? [];
  if (line !== undefined) return Number(line);
  const [, offset] = /position (\d+)/.exec(message) ?? [];
  if (offset !== undefined) return lineAt(text, Number(offset));
  return /end of|EOF/.test(message) ? lineAt(text, text.trimEnd().length) : undefined;
}
