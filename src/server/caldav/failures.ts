import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { Refusal } from "../../domain/mutations/refusal.ts";
import { REFUSAL_WORDS } from "../../protocol/refusal-words.ts";
import { CALDAV, DAV, element, escaped, xmlResponse, type Name } from "./xml.ts";

/** Ends the request, naming the precondition that failed. It is thrown so that a transaction is rolled back. */
export function stop(status: ContentfulStatusCode, cause: string, precondition?: Name, detail = ""): never {
  const content =
    (precondition ? element(precondition, detail) : "") + element("{urn:tickmark}cause", escaped(cause));
  throw new HTTPException(status, { res: xmlResponse(status, "error", [content]) });
}

export function stopFor(refusal: Refusal): never {
  const cause = REFUSAL_WORDS[refusal];
  if (refusal === "notFound") stop(404, cause);
  const lacksRight = ["readOnly", "ownerOnly", "inboxIsFixed"].includes(refusal);
  stop(403, cause, lacksRight ? `${DAV}need-privileges` : `${CALDAV}valid-calendar-object-resource`);
}
