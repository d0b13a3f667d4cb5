import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";
import { STATUS_CODES } from "node:http";
import { en } from "zod/locales";
import type * as z from "zod/mini";
import { PROBLEMS, type ProblemCode } from "../../protocol/problems.ts";

export interface ProblemDetails {
  readonly detail?: string;
  readonly field?: string;
  readonly headers?: Readonly<Record<string, string>>;
}

/** An RFC 9457 problem document. Programs should go by `code`, and `field` where there is one. */
export function problem(code: ProblemCode, { headers, ...details }: ProblemDetails = {}): Response {
  const [status, detail] = PROBLEMS[code];
  const body = { type: "about:blank", title: STATUS_CODES[status], status, code, detail, ...details };
  return new Response(JSON.stringify(body), {
    status,
    headers: { "content-type": "application/problem+json", ...headers },
  });
}

/** Reads a JSON body, or ends the request with a problem that names the field at fault. */
export async function readBody<Body>(c: Context, schema: z.ZodMiniType<Body>): Promise<Body> {
  const text = await c.req.text();
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new HTTPException(400, {
      res: problem("invalidRequest", { detail: "The body is not valid JSON." }),
    });
  }
  const parsed = schema.safeParse(json, { error: en().localeError });
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const field = issue?.path.join(".") ?? "";
  const detail = `${field || "The body"}: ${issue?.message}.`;
  throw new HTTPException(400, { res: problem("invalidRequest", { field, detail }) });
}
