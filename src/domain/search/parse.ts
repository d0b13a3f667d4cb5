import { isLongerThan, LIMITS } from "../limits.ts";
import { fail, ok, type Result } from "../result.ts";
import { placeOf, type Condition, type Search, type SearchMistake } from "./search.ts";
import { tokensOf, type Operator, type Token } from "./tokens.ts";

export type { Search, SearchMistake, SearchProblem } from "./search.ts";

/** An empty search matches everything. */
export function parseSearch(text: string): Result<Search, SearchMistake> {
  if (isLongerThan(text, LIMITS.queryLength)) {
    const at = Array.from(text).slice(0, LIMITS.queryLength).join("").length;
    return fail({ problem: "too-long", ...placeOf(text.slice(at), at) });
  }
  const tokens = tokensOf(text);
  if (!tokens.ok) return tokens;
  const condition = new Parser(tokens.value).search();
  if (!condition.ok) return condition;
  return ok({ condition: condition.value, asksForCompleted: tokens.value.some(mentionsCompleted) });
}

function mentionsCompleted(token: Token): boolean {
  return token.kind === "term" && token.condition.kind === "is" && token.condition.state === "completed";
}

type Parsed = Result<Condition, SearchMistake>;

/**
 *     anyOf = allOf { "or" allOf }
 *     allOf = one { ["and"] one }
 *     one   = term | "not" one | "(" anyOf ")"
 */
class Parser {
  #position = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  search(): Parsed {
    if (this.tokens.length === 0) return ok({ kind: "and", conditions: [] });
    const parsed = this.#anyOf(0);
    const stray = this.tokens[this.#position];
    return parsed.ok && stray ? fail({ problem: "unopened-bracket", ...stray.place }) : parsed;
  }

  #anyOf(depth: number): Parsed {
    const conditions: Condition[] = [];
    do {
      const parsed = this.#allOf(depth);
      if (!parsed.ok) return parsed;
      conditions.push(parsed.value);
    } while (this.#take("or"));
    return ok(joined("or", conditions));
  }

  #allOf(depth: number): Parsed {
    const conditions: Condition[] = [];
    do {
      const parsed = this.#one(depth);
      if (!parsed.ok) return parsed;
      conditions.push(parsed.value);
    } while (this.#take("and") || this.#isAtOne());
    return ok(joined("and", conditions));
  }

  #one(depth: number): Parsed {
    const token = this.tokens[this.#position];
    if (!token || !this.#isAtOne()) return fail(this.#missingTerm());
    this.#position += 1;
    if (token.kind === "term") return ok(token.condition);
    if (depth === LIMITS.queryDepth) return fail({ problem: "too-deep", ...token.place });
    if (token.kind === "not") {
      const negated = this.#one(depth + 1);
      return negated.ok ? ok({ kind: "not", condition: negated.value }) : negated;
    }
    const inner = this.#anyOf(depth + 1);
    return !inner.ok || this.#take(")") ? inner : fail({ problem: "unclosed-bracket", ...token.place });
  }

  /** Blames the operator that was left waiting or, at the very start, the one that came too soon. */
  #missingTerm(): SearchMistake {
    const { kind, place } = this.tokens[Math.max(0, this.#position - 1)] as Token;
    return { problem: kind === ")" ? "unopened-bracket" : "missing-term", ...place };
  }

  #isAtOne(): boolean {
    const kind = this.tokens[this.#position]?.kind;
    return kind === "term" || kind === "not" || kind === "(";
  }

  #take(operator: Operator): boolean {
    const isNext = this.tokens[this.#position]?.kind === operator;
    if (isNext) this.#position += 1;
    return isNext;
  }
}

function joined(kind: "and" | "or", conditions: readonly Condition[]): Condition {
  const [only] = conditions;
  return only && conditions.length === 1 ? only : { kind, conditions };
}
