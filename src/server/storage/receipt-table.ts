import type { Database } from "./schema.ts";
import type { ReceiptTable } from "./store.ts";

export function receiptTable(db: Database): ReceiptTable {
  return {
    get: (userId, key) =>
      db
        .selectFrom("receipts")
        .selectAll()
        .where("userId", "=", userId)
        .where("key", "=", key)
        .executeTakeFirst(),
    async save(receipt) {
      await db
        .insertInto("receipts")
        .values(receipt)
        .onConflict((clash) => clash.columns(["userId", "key"]).doUpdateSet(receipt))
        .execute();
    },
    async removeBefore(time) {
      await db.deleteFrom("receipts").where("createdAt", "<", time).execute();
    },
  };
}
