import { fail, ok, type Result } from "../result.ts";
import { conditionOn, FIELDS, type Field } from "./fields.ts";
import { foldPhrase } from "./fold.ts";
import { placeOf, type Comparison, type Condition, type Place, type SearchMistake } from "./search.ts";

const OPERATORS = ["and", "or", "not", "(", ")"] as const;
export type Operator = (typeof OPERATORS)[number];

export type Token = { readonly place: Place } & (
  { readonly kind: Operator } | { readonly kind: "term"; readonly condition: Condition }
);

// Phones type curly quotes. A quote inside a word, as in 27", is part of the word.
const FIELD = `(?<field>${FIELDS.join("|")})(?::?(?<comparison>[<>]=?)|[:=])`;
const QUOTED = `["“”„](?<quoted>[^"“”]*)(?<closing>["“”])?`;
const TOKEN = new RegExp(`[()]|(?=\\S)(?:${FIELD})?(?:${QUOTED}|(?<bare>[^\\s()]*))`, "gi");

export function tokensOf(text: string): Result<Token[], SearchMistake> {
  const tokens: Token[] = [];
  for (const match of text.matchAll(TOKEN)) {
    const token = tokenOf(placeOf(match[0], match.index), match.groups ?? {});
    if (!token.ok) return token;
    tokens.push(token.value);
  }
  return ok(tokens);
}

function tokenOf(
  place: Place,
  { field, comparison = "=", quoted, closing, bare = "" }: Partial<Record<string, string>>,
): Result<Token, SearchMistake> {
  const operator = OPERATORS.find((name) => name === place.text.toLowerCase());
  if (operator) return ok({ kind: operator, place });
  if (quoted !== undefined && closing === undefined) return fail({ problem: "unclosed-quote", ...place });

  const value = foldPhrase(quoted ?? bare);
  if (field === undefined) return ok({ kind: "term", condition: { kind: "text", text: value }, place });
  const condition = conditionOn(field.toLowerCase() as Field, comparison as Comparison, value.trim());
  return condition.ok
    ? ok({ kind: "term", condition: condition.value, place })
    : fail({ problem: condition.error, ...place });
}
