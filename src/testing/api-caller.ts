import type { Hono } from "hono";
import { issueCredential } from "../server/accounts/credentials.ts";
import { createApp } from "../server/app.ts";
import type { Environment } from "../server/environment.ts";
import { ME } from "./builders.ts";

export interface ApiReply {
  readonly status: number;
  readonly headers: Headers;
  readonly body: unknown;
}

/** Takes a method and a path below the API's base, as in `"GET /tasks"`. */
export type ApiCaller = (
  request: string,
  body?: unknown,
  headers?: Record<string, string>,
) => Promise<ApiReply>;

/** Calls the whole app's REST API with a token, on a server whose zone is UTC. */
export async function apiCaller(env: Environment, userId = ME): Promise<ApiCaller> {
  const closing = AbortSignal.abort();
  const app: Hono = createApp(env, { log: console, addressOf: () => "here", closing, timeZone: "UTC" });
  const authorization = `Bearer ${await issueCredential(env, userId, "token", "Test")}`;
  return async (request, body, headers) => {
    const space = request.indexOf(" ");
    const response = await app.request(`/api/v1${request.slice(space + 1)}`, {
      method: request.slice(0, space),
      headers: { authorization, ...headers },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
    const text = await response.text();
    return {
      status: response.status,
      headers: response.headers,
      body: text && (JSON.parse(text) as unknown),
    };
  };
}
