import { hash } from "node:crypto";
import { instantAt } from "../../domain/clock.ts";
import type { Id } from "../../domain/model/id.ts";
import { refused } from "../../protocol/input.ts";
import type { Environment } from "../environment.ts";
import { etagOf, namesVersion } from "../http/etags.ts";
import { writeAs } from "../sync/writer.ts";
import { orStop, stop, stopFor } from "./failures.ts";
import type { Call, Writing } from "./operation.ts";
import { VisibleRowLoader } from "./visible-rows.ts";

export const MAX_KEY_LENGTH = 255;

interface Guards {
  readonly ifMatch: string | undefined;
  /** The Idempotency-Key. Its receipt commits with the change, so it holds across processes and crashes. */
  readonly key: string | undefined;
}

interface Written {
  readonly id: Id;
  /** Nothing, once it is in the trash. */
  readonly shown: object | undefined;
}

/** Checks the guards and makes the change in one transaction, so that no other write can come between them. */
export function write(
  env: Environment,
  operation: Writing,
  call: Call<unknown, unknown>,
  { ifMatch, key }: Guards,
): Promise<Written> {
  const isNew = operation.status === 201;
  const { userId, here } = call;
  const request = hash(
    "sha256",
    JSON.stringify([operation.name, call.id, call.query, call.body]),
    "base64url",
  );
  return writeAs(env, userId, async (writer) => {
    const { spaces, receipts } = writer.tables;
    const spaceIds = [...writer.locked.keys()];
    const visible = new VisibleRowLoader(spaces, spaceIds);
    const look = async (id: Id): Promise<Written> => ({
      id,
      shown: await visible.ask((rows) => operation.resource.show(rows, id)),
    });

    const receipt = key === undefined ? undefined : await receipts.get(userId, key);
    if (receipt) return receipt.request === request ? look(receipt.rowId) : stop("keyReused");

    const id = isNew ? env.newId() : call.id;
    const intents = orStop(
      await visible.ask((rows) => operation.plan(rows, { ...call, newId: id, spaceIds })),
    );
    if (!isNew && ifMatch !== undefined) {
      const { shown } = await look(id);
      if (!namesVersion(ifMatch, shown && etagOf(JSON.stringify(shown)))) stop("changedSince");
    }

    for (const intent of intents) {
      const outcome = await writer.apply({ ...intent, at: instantAt(here.now) });
      if (!outcome.ok) stopFor(refused(outcome.error));
      visible.follow(outcome.value);
    }
    if (key !== undefined) await receipts.save({ userId, key, request, rowId: id, createdAt: here.now });
    return look(id);
  });
}
