import type { Database, Schema } from "./schema.ts";
import type { DeviceKey, DeviceTable } from "./store.ts";

export function deviceTable(db: Database): DeviceTable {
  const recordOf = ({ userId, deviceId }: DeviceKey): Promise<Schema["devices"] | undefined> =>
    db
      .selectFrom("devices")
      .selectAll()
      .where("userId", "=", userId)
      .where("deviceId", "=", deviceId)
      .executeTakeFirst();

  return {
    lastSequence: async (device) => (await recordOf(device))?.lastSequence ?? 0,
    lastAt: async (device) => (await recordOf(device))?.lastAt ?? "",

    async advance({ userId, deviceId }, lastSequence, refusals, lastAt = "") {
      await db
        .insertInto("devices")
        .values({ userId, deviceId, lastSequence, lastAt })
        .onConflict((clash) => clash.columns(["userId", "deviceId"]).doUpdateSet({ lastSequence, lastAt }))
        .execute();
      if (refusals.length === 0) return;
      await db
        .insertInto("refusals")
        .values(refusals.map((refusal) => ({ userId, deviceId, ...refusal })))
        .execute();
    },

    refusalsAfter: ({ userId, deviceId }, sequence) =>
      db
        .selectFrom("refusals")
        .select(["sequence", "reason"])
        .where("userId", "=", userId)
        .where("deviceId", "=", deviceId)
        .where("sequence", ">", sequence)
        .orderBy("sequence")
        .execute(),
  };
}
