import { placesFor, type Connection } from "./connection.ts";
import { inRuns } from "./runs.ts";
import type { WebPushTable } from "./web-push-port.ts";

export function webPushTable(connection: Connection): WebPushTable {
  const { db } = connection;
  return {
    async secret(name, value) {
      await db
        .insertInto("secrets")
        .values({ name, value })
        .onConflict((clash) => clash.doNothing())
        .execute();
      return (
        await db.selectFrom("secrets").select("value").where("name", "=", name).executeTakeFirstOrThrow()
      ).value;
    },

    async subscribe(subscription) {
      await db
        .insertInto("subscriptions")
        .values(subscription)
        .onConflict((clash) => clash.column("credentialId").doUpdateSet(subscription))
        .execute();
    },

    async unsubscribe(credentialId) {
      await db.deleteFrom("subscriptions").where("credentialId", "=", credentialId).execute();
    },

    subscriptionsOf: (userIds) =>
      inRuns(userIds, (some) =>
        db.selectFrom("subscriptions").selectAll().where("userId", "in", some).execute(),
      ),

    async watch(watches) {
      const records = watches.map(({ taskId, startsAt, endsAt }) => [taskId, startsAt, endsAt]);
      await inRuns(records, (some) =>
        connection.query(
          `insert into watches (task_id, starts_at, ends_at) values ${some.map(placesFor).join()}
            on conflict (task_id) do update set starts_at = excluded.starts_at, ends_at = excluded.ends_at`,
          some.flat(),
        ),
      );
    },

    async watchedAt(time) {
      const watches = await db
        .selectFrom("watches")
        .select("taskId")
        .where("startsAt", "<=", time)
        .where("endsAt", ">=", time)
        .execute();
      return watches.map(({ taskId }) => taskId);
    },

    async heldAt(credentialIds, time) {
      const held = await inRuns(credentialIds, (some) =>
        db
          .selectFrom("deliveries")
          .selectAll()
          .where("credentialId", "in", some)
          .where("heldUntil", ">", time)
          .execute(),
      );
      return held.map(({ credentialId, key }) => `${credentialId} ${key}`);
    },

    async claim(delivery, now) {
      const claimed = await db
        .insertInto("deliveries")
        .values(delivery)
        .onConflict((clash) =>
          clash
            .columns(["credentialId", "key"])
            .doUpdateSet({ heldUntil: delivery.heldUntil })
            .where("deliveries.heldUntil", "<=", now),
        )
        .returning("key")
        .execute();
      return claimed.length > 0;
    },

    async hold({ credentialId, key, heldUntil }) {
      await db
        .updateTable("deliveries")
        .set({ heldUntil })
        .where("credentialId", "=", credentialId)
        .where("key", "=", key)
        .execute();
    },

    async forgetBefore(time) {
      await db.deleteFrom("watches").where("endsAt", "<", time).execute();
      await db.deleteFrom("deliveries").where("heldUntil", "<", time).execute();
    },
  };
}
