import type { Connection } from "./connection.ts";
import { NOTHING_SENT, type DeviceTable, type LastMutation, type RefusalRecord } from "./store.ts";

export function deviceTable(connection: Connection): DeviceTable {
  return {
    async last({ userId, deviceId }) {
      const [last = NOTHING_SENT] = await connection.query<LastMutation>(
        "select last_sequence as sequence, last_at as at from devices where user_id = ? and device_id = ?",
        [userId, deviceId],
      );
      return last;
    },

    async advance({ userId, deviceId }, last, refusals) {
      await connection.query(
        `insert into devices (user_id, device_id, last_sequence, last_at) values (?, ?, ?, ?)
          on conflict (user_id, device_id)
          do update set last_sequence = excluded.last_sequence, last_at = excluded.last_at`,
        [userId, deviceId, last.sequence, last.at],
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
