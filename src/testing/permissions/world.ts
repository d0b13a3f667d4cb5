import type { Hono } from "hono";
import { fileURLToPath } from "node:url";
import { DAY } from "../../domain/clock.ts";
import type { Id } from "../../domain/model/id.ts";
import type { List } from "../../domain/model/list.ts";
import { rankAt } from "../../domain/model/rank.ts";
import type { Row } from "../../domain/model/row.ts";
import { hashSecret } from "../../server/accounts/credentials.ts";
import { SESSION_COOKIE } from "../../server/accounts/sign-in-middleware.ts";
import { createApp } from "../../server/app.ts";
import type { Credential } from "../../server/storage/store.ts";
import { aList, aTask, LONG_AGO } from "../builders.ts";
import { MemoryServer } from "../fakes/memory-server.ts";
import type { MemoryData } from "../fakes/memory-tables.ts";

/** Named for what they are to the list "shared". The administrator is a stranger to it, like the stranger. */
export const PEOPLE = ["admin", "owner", "editor", "viewer", "former", "stranger"] as const;
export const ACTORS = [...PEOPLE, "signedOut"] as const;
export type Actor = (typeof ACTORS)[number];

/** Acts in no test, so everything of theirs is someone else's to every actor. */
export const BYSTANDER = "bystander";
export const SHARED = "shared";
const ORIGIN = "http://tickmark.test";
const RANK = rankAt(LONG_AGO);

export interface Call {
  readonly method: string;
  readonly path: string;
  readonly body?: unknown;
}

export interface Reply {
  readonly status: number;
  readonly text: string;
}

/** Every text in the world names whose it is, so a leak shows in any reply, whatever its shape. */
const secretOf = (holder: Id): string => `secret-of-${holder}.`;

export function secretsIn(text: string): Id[] {
  return [...new Set(Array.from(text.matchAll(/secret-of-([\w-]+)\./g), ([, holder = ""]) => holder))];
}

/** The whole app on a server with one shared list, and a private list, filter, device and token for everyone. */
export class World {
  readonly server = new MemoryServer();
  readonly app: Hono;
  #start: MemoryData = this.server.store.data;

  private constructor() {
    this.app = createApp(this.server, {
      log: { error: () => undefined },
      addressOf: () => "here",
      // Event streams end as soon as they have been let in.
      closing: AbortSignal.abort(),
      // Any folder with an index.html will do.
      webRoot: fileURLToPath(new URL("../../web", import.meta.url)),
    });
  }

  static async create(): Promise<World> {
    const world = new World();
    await populate(world.server);
    world.#start = world.server.store.data;
    return world;
  }

  /** The server's data as every try finds it. */
  get start(): MemoryData {
    return this.#start;
  }

  /** Whether any row has been written since the last reset. */
  get hasChanged(): boolean {
    return this.server.store.data.spaces !== this.#start.spaces;
  }

  reset(): void {
    this.server.store.data = this.#start;
  }

  async send(actor: Actor, { method, path, body }: Call, by: Credential["kind"] = "session"): Promise<Reply> {
    const proof: Record<string, string> =
      by === "token"
        ? { authorization: `Bearer key-${actor}-token` }
        : { cookie: `${SESSION_COOKIE}=key-${actor}-session` };
    const response = await this.app.request(ORIGIN + path, {
      method,
      headers: { origin: ORIGIN, ...(actor !== "signedOut" && proof) },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
    return { status: response.status, text: await response.text() };
  }
}

async function populate(server: MemoryServer): Promise<void> {
  for (const id of [...PEOPLE, BYSTANDER]) {
    await server.seedUser(id);
    const [name, query] = [secretOf(id), secretOf(id)];
    await server.seed(...filled(aList({ id: `${id}-list`, members: { [id]: "owner" } }), id), {
      kind: "filter",
      id: `${id}-filter`,
      userId: id,
      name,
      query,
      rank: RANK,
      deletedAt: null,
    });
    await server.store.write(async ({ credentials }) => {
      const now = server.clock.now();
      for (const kind of ["session", "token"] as const) {
        const hash = hashSecret(`key-${id}-${kind}`);
        await credentials.add({
          id: `${id}-${kind}`,
          userId: id,
          kind,
          hash,
          label: name,
          createdAt: now,
          usedAt: now,
        });
      }
    });
  }

  const members = { owner: "owner", editor: "editor", viewer: "viewer" } as const;
  const names = { owner: "owner", editor: "editor", viewer: "viewer", former: "former" };
  const list = aList({ id: SHARED, name: secretOf(SHARED), members, names });
  // The former member made all that is in the list, and has a task assigned, which must count for nothing now.
  await server.seed(...filled({ ...list, members: { ...members, former: "editor" } }, "former"));
  await server.seed(list, ...(["owner", "editor", "viewer"] as const).map((id) => aComment(SHARED, id)));

  await server.store.write(async ({ invitations }) => {
    const expiresAt = server.clock.now() + DAY;
    for (const [kind, userId] of [
      ["join", null],
      ["reset", BYSTANDER],
    ] as const)
      await invitations.add({ id: `${kind}-link`, kind, userId, hash: hashSecret(`key-${kind}`), expiresAt });
  });
}

/** A list with one of everything, whose ids start with its own. */
function filled(list: List, author: Id): Row[] {
  const [listId, text] = [list.id, secretOf(list.id)];
  const task = { listId, title: text, notes: text, createdBy: author };
  return [
    { ...list, name: text },
    { kind: "section", id: `${listId}-section`, listId, name: text, rank: RANK, deletedAt: null },
    aTask({
      ...task,
      id: `${listId}-task`,
      tags: ["tag"],
      assigneeId: author,
      due: "2027-01-01",
      repeat: { rule: "FREQ=DAILY", from: "due" },
    }),
    aTask({ ...task, id: `${listId}-done`, completedAt: LONG_AGO }),
    aTask({ ...task, id: `${listId}-trashed`, deletedAt: LONG_AGO }),
    aComment(listId, author),
  ];
}

function aComment(listId: Id, authorId: Id): Row {
  const [id, taskId, text] = [`${listId}-comment-by-${authorId}`, `${listId}-task`, secretOf(listId)];
  return { kind: "comment", id, listId, taskId, authorId, text, createdAt: LONG_AGO, deletedAt: null };
}
