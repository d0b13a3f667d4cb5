import { instantAt } from "../../domain/clock.ts";
import type { Id } from "../../domain/model/id.ts";
import { refused } from "../../protocol/input.ts";
import type { Environment } from "../environment.ts";
import { writeAs } from "../sync/writer.ts";
import { fingerprintOf, names } from "./conditions.ts";
import { orStop, stop, stopFor } from "./failures.ts";
import { IdempotencyKey } from "./idempotency.ts";
import type { Call, Writing } from "./operation.ts";
import { Outlook } from "./visible-rows.ts";

export interface Guards {
  readonly ifMatch: string | undefined;
  readonly key: string | undefined;
}

export interface Written {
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
  return writeAs(env, call.userId, async (writer) => {
    const spaceIds = [...writer.locked.keys()];
    const outlook = new Outlook(writer.tables.spaces, spaceIds);
    const look = async (id: Id): Promise<Written> => ({
      id,
      shown: await outlook.ask((rows) => operation.resource.show(rows, id)),
    });

    const once = key === undefined ? undefined : new IdempotencyKey(writer.tables.devices, call.userId, key);
    const request = fingerprintOf([operation.name, call.id, call.query, call.body]);
    const receipt = await once?.receipt();
    if (receipt) return receipt.request === request ? look(receipt.id) : stop("keyReused");

    const id = isNew ? env.newId() : call.id;
    const intents = orStop(
      await outlook.ask((rows) => operation.plan(rows, { ...call, newId: id, spaceIds })),
    );
    if (!isNew && ifMatch !== undefined && !names(ifMatch, (await look(id)).shown)) stop("changedSince");

    for (const intent of intents) {
      const outcome = await writer.apply({ ...intent, at: instantAt(call.here.now) });
      if (!outcome.ok) stopFor(refused(outcome.error));
      outlook.follow(outcome.value);
    }
    await once?.keep({ request, id });
    return look(id);
  });
}
