import { ok as assert } from "node:assert";
import type { Remote } from "../../src/client/ports/remote.ts";
import type { Row } from "../../src/domain/model/row.ts";
import { fail, ok } from "../../src/domain/result.ts";
import type { PullReply, PullRequest, PushReply, PushRequest } from "../../src/protocol/sync.ts";
import { pull } from "../../src/server/sync/pull.ts";
import { push } from "../../src/server/sync/push.ts";
import type { MemoryServer } from "../../src/testing/fakes/memory-server.ts";
import type { Step } from "./gadget.ts";
import { assertValidTree, maySee } from "./invariants.ts";
import type { Referee } from "./referee.ts";

export function rowsOn({ store }: MemoryServer): Map<string, Row> {
  const rows = new Map<string, Row>();
  for (const { entries } of store.data.spaces)
    for (const { id, row } of entries.values()) if (row) rows.set(id, row);
  return rows;
}

/** Carries messages as steps, each request and each reply by itself, and checks all that the server answers. */
export class Network {
  /** What the server's replies have shown, to tell that the histories reach the hard cases. */
  readonly seen = new Set<string>();

  constructor(
    private readonly server: MemoryServer,
    private readonly referee: Referee,
    private readonly steps: Step[],
    private readonly rowsPerPage: number,
  ) {}

  remoteFor(isAlive: () => boolean): Remote {
    return {
      push: (request) => this.#carry("push", request, (sent) => this.#push(sent), isAlive),
      pull: (request) => this.#carry("pull", request, (sent) => this.#pull(sent), isAlive),
      listen: async () => ({ kind: "offline" }),
    };
  }

  #carry(verb: string, request, answer, isAlive: () => boolean) {
    const sent = JSON.stringify(request);
    const name = `${verb} of ${request.userId} ${request.deviceId}`;
    return new Promise((resolve) => {
      const end = (result) => void (isAlive() && resolve(result));
      const cut = () => end(fail({ kind: "offline" }));
      const happen = async () => {
        const reply = JSON.stringify(await answer(JSON.parse(sent)));
        this.steps.push({ kind: "reply", name, happen: () => end(ok(JSON.parse(reply))), fail: cut });
      };
      this.steps.push({ kind: "request", name, happen, fail: cut });
    });
  }

  async #push(request: PushRequest): Promise<PushReply> {
    const reply = await push(this.server, request);
    const rows = rowsOn(this.server);
    this.referee.witness(request, reply, this.server.clock.now(), rows);
    assertValidTree(rows);
    if (reply.held) this.seen.add("held");
    if (request.ahead) this.seen.add("ahead");
    return reply;
  }

  async #pull(request: PullRequest): Promise<PullReply> {
    const reply = await pull(this.server.store, request, { rows: this.rowsPerPage, characters: Infinity });
    const rows = rowsOn(this.server);
    for (const space of reply.spaces) {
      for (const row of space.rows)
        assert(maySee(request.userId, row, rows), `${request.userId} was sent ${row.id}`);
      for (const flag of ["restarted", "expired"]) if (space[flag]) this.seen.add(flag);
    }
    for (const list of ["lost", "forgotten", "refusals"]) if (reply[list].length > 0) this.seen.add(list);
    if (reply.remaining > 0) this.seen.add("remaining");
    return reply;
  }
}
