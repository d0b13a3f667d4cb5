import type { Hono } from "hono";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Logger } from "pino";

export type RequestLog = Pick<Logger, "debug" | "info">;

/** Logs a request when it ends. It names the route's pattern, since a real path can hold a tag or a search. */
export function logRequest(
  log: RequestLog,
  app: Hono,
  request: IncomingMessage,
  response: ServerResponse,
  address: string,
): void {
  const start = performance.now();
  response.once("close", () => {
    const { method = "", url = "" } = request;
    const { statusCode: status } = response;
    const milliseconds = Math.round(performance.now() - start);
    const line = { method, route: routeOf(app, method, url), status, milliseconds, address };
    log[status < 400 ? "debug" : "info"](line, "request");
  });
}

function routeOf(app: Hono, method: string, url: string): string | undefined {
  const [matches] = app.router.match(method === "HEAD" ? "GET" : method, url.replace(/\?.*/, ""));
  const patterns = matches.map(([[, route]]) => route.path);
  // Middleware matches too, by a wildcard.
  return (
    patterns.find((pattern) => !pattern.endsWith("*")) ?? patterns.sort((a, b) => b.length - a.length)[0]
  );
}
