import type { Database } from "./schema.ts";
import type { DeviceTable } from "./store.ts";

export function deviceTable(db: Database): DeviceTable {
  return {
    async lastSequence({ userId, deviceId }) {
      const device = await db
        .selectFrom("devices")
        .select("lastSequence")
        .where("userId", "=", userId)
        .where("deviceId", "=", deviceId)
        .executeTakeFirst();
      return device?.lastSequence ?? 0;
    },

    async advance({ userId, deviceId }, lastSequence, refusals) {
      await db
        .insertInto("devices")
        .values({ userId, deviceId, lastSequence })
        .onConflict((clash) => clash.columns(["userId", "deviceId"]).doUpdateSet({ lastSequence }))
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
