import type { Connection } from "./connection.ts";
import type { DeviceKey, DeviceTable, RefusalRecord } from "./store.ts";

export function deviceTable(connection: Connection): DeviceTable {
  const recordsOf = ({ userId, deviceId }: DeviceKey): Promise<{ sequence: number; at: string }[]> =>
    connection.query(
      "select last_sequence as sequence, last_at as at from devices where user_id = ? and device_id = ?",
      [userId, deviceId],
    );

  return {
    lastSequence: async (device) => (await recordsOf(device))[0]?.sequence ?? 0,
    lastAt: async (device) => (await recordsOf(device))[0]?.at ?? "",

    async advance({ userId, deviceId }, lastSequence, refusals, lastAt = "") {
      await connection.query(
        `insert into devices (user_id, device_id, last_sequence, last_at) values (?, ?, ?, ?)
          on conflict (user_id, device_id)
          do update set last_sequence = excluded.last_sequence, last_at = excluded.last_at`,
        [userId, deviceId, lastSequence, lastAt],
      );
      if (refusals.length === 0) return;
      await connection.db
        .insertInto("refusals")
        .values(refusals.map((refusal) => ({ userId, deviceId, ...refusal })))
        .execute();
    },

    refusalsAfter: ({ userId, deviceId }, sequence) =>
      connection.query<RefusalRecord>(
        `select sequence, reason from refusals
          where user_id = ? and device_id = ? and sequence > ? order by sequence`,
        [userId, deviceId, sequence],
      ),
  };
}
