import type { Id } from "../../domain/model/id.ts";
import { SYNC_PATHS, type PushRequest } from "../../protocol/sync.ts";
import { pullAsJson } from "../../server/sync/pull.ts";
import { push } from "../../server/sync/push.ts";
import { LONG_AGO } from "../builders.ts";
import { leaks, trespasses } from "./rights.ts";
import type { Actor, Call, Reply, World } from "./world.ts";

// Each of these acts on the world as it began, and throws if that changed or revealed what it should not.

const deviceOf = (userId: Id): Omit<PushRequest, "mutations"> => ({ userId, deviceId: "device", settled: 0 });

/** `route` is a key of the route table. */
export async function statusOf(
  world: World,
  actor: Actor,
  route: string,
  { id = "", body }: { readonly id?: Id; readonly body?: unknown },
  by?: "token",
): Promise<number> {
  const [method = "", pattern = ""] = route.split(" ");
  const call: Call = { method, path: pattern.replace(":id", id).replace("*", ""), body };
  return (await attempt(world, actor, call, () => world.send(actor, call, by))).status;
}

/** An `Outcome`, or the status if the push was not let in. `isDirect` saves time by going past the route. */
export async function outcomeOf(
  world: World,
  actor: Actor,
  intent: { readonly name: string; readonly args: unknown },
  { isDirect = false } = {},
): Promise<string | number> {
  const mutations = [{ sequence: 1, mutation: { ...intent, at: LONG_AGO } }];
  const body = { ...deviceOf(actor === "signedOut" ? "owner" : actor), mutations };
  const { status } = await attempt(world, actor, intent, async () =>
    isDirect
      ? { status: 200, text: JSON.stringify(await push(world.server, body)) }
      : world.send(actor, { method: "POST", path: SYNC_PATHS.push, body }),
  );
  if (status !== 200) return status;
  const [refusal] = await world.server.store.read(({ devices }) => devices.refusalsAfter(body, 0));
  if (refusal) return world.hasChanged ? `${refusal.reason}, in part` : refusal.reason;
  return world.hasChanged ? "applied" : "ignored";
}

async function attempt(world: World, actor: Actor, what: object, send: () => Promise<Reply>): Promise<Reply> {
  world.reset();
  const reply = await send();
  const { store } = world.server;
  const pulled = world.hasChanged ? await pullAsJson(store, { ...deviceOf(actor), cursors: {} }) : "";
  const faults = [
    ...(reply.status >= 500 ? ["crashed"] : []),
    ...trespasses(actor, world.start, store.data).map((id) => `changed ${id}`),
    ...leaks(actor, reply.text + pulled, store.data).map((id) => `revealed ${id}`),
  ];
  if (faults.length > 0) throw new Error(`${actor} ${faults.join(", ")} with ${JSON.stringify(what)}`);
  return reply;
}
