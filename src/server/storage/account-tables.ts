import type { Connection } from "./connection.ts";
import type { Database, Schema } from "./schema.ts";
import type { AttemptTable, Credential, CredentialTable, InvitationTable, User, UserTable } from "./store.ts";

export function userTable(connection: Connection): UserTable {
  const { db } = connection;
  const users = db.selectFrom("users").selectAll();
  const toUser = (row: Schema["users"]): User => ({ ...row, isAdmin: row.isAdmin === 1 });
  return {
    all: async () => (await users.orderBy("createdAt").orderBy("id").execute()).map(toUser),
    async byId(id) {
      const [row] = await connection.query<Schema["users"]>(
        `select id, name, name_key as "nameKey", password_hash as "passwordHash", is_admin as "isAdmin",
          created_at as "createdAt" from users where id = ?`,
        [id],
      );
      return row && toUser(row);
    },
    byNameKey: async (nameKey) => (await users.where("nameKey", "=", nameKey).execute()).map(toUser)[0],
    async save(user) {
      const row = { ...user, isAdmin: Number(user.isAdmin) };
      await db
        .insertInto("users")
        .values(row)
        .onConflict((clash) => clash.column("id").doUpdateSet(row))
        .execute();
    },
    async remove(id) {
      await db.deleteFrom("users").where("id", "=", id).execute();
    },
  };
}

export function credentialTable(connection: Connection): CredentialTable {
  const { db } = connection;
  const credentials = db.selectFrom("credentials").selectAll();
  return {
    async byHash(hash) {
      const [credential] = await connection.query<Credential>(
        `select id, user_id as "userId", kind, hash, label, created_at as "createdAt", used_at as "usedAt"
          from credentials where hash = ?`,
        [hash],
      );
      return credential;
    },
    ofUser: (userId) => credentials.where("userId", "=", userId).orderBy("createdAt").orderBy("id").execute(),
    async add(credential) {
      await db.insertInto("credentials").values(credential).execute();
    },
    async markUsed(id, usedAt) {
      await db.updateTable("credentials").set({ usedAt }).where("id", "=", id).execute();
    },
    async remove(id) {
      await db.deleteFrom("credentials").where("id", "=", id).execute();
    },
    async removeSessionsUsedBefore(time) {
      await db.deleteFrom("credentials").where("kind", "=", "session").where("usedAt", "<", time).execute();
    },
  };
}

export function invitationTable(db: Database): InvitationTable {
  return {
    byHash: (hash) => db.selectFrom("invitations").selectAll().where("hash", "=", hash).executeTakeFirst(),
    async add(invitation) {
      await db.insertInto("invitations").values(invitation).execute();
    },
    all: () => db.selectFrom("invitations").selectAll().orderBy("expiresAt").orderBy("id").execute(),
    remove: async (id) =>
      (await db.deleteFrom("invitations").where("id", "=", id).returning("id").execute()).length > 0,
    async clear() {
      await db.deleteFrom("invitations").execute();
    },
  };
}

export function attemptTable(db: Database): AttemptTable {
  return {
    get: (key) => db.selectFrom("attempts").selectAll().where("key", "=", key).executeTakeFirst(),
    async save(attempts) {
      await db
        .insertInto("attempts")
        .values(attempts)
        .onConflict((clash) => clash.column("key").doUpdateSet(attempts))
        .execute();
    },
    async removeBefore(time) {
      await db.deleteFrom("attempts").where("lastAt", "<", time).execute();
    },
  };
}
