import type { Kysely } from "kysely";
import type {
  Attempts,
  Credential,
  DeviceKey,
  Invitation,
  Receipt,
  RefusalRecord,
  Space,
  User,
} from "./store.ts";
import type { Delivery, Subscription, Watch } from "./web-push-port.ts";

/** The tables as the latest migration leaves them. Columns are camelCase here and snake_case in SQL. */
export interface Schema {
  format: { version: number };
  users: Omit<User, "isAdmin"> & { isAdmin: number };
  credentials: Credential;
  invitations: Invitation;
  attempts: Attempts;
  spaces: Space;
  members: { spaceId: string; userId: string };
  commits: { spaceId: string; version: number; stamp: string };
  /** A row is stored as JSON, so a new field needs no migration. No data means a deletion mark. */
  entries: {
    spaceId: string;
    id: string;
    version: number;
    holderId: string | null;
    writtenAt: number;
    inTrash: number;
    caldavName: string | null;
    caldavUid: string | null;
    caldavAwaitedUid: string | null;
    data: string | null;
  };
  devices: DeviceKey & { lastSequence: number; lastAt: string };
  refusals: DeviceKey & RefusalRecord;
  receipts: Receipt;
  secrets: { name: string; value: string };
  subscriptions: Subscription;
  watches: Watch;
  deliveries: Delivery;
}

export type Database = Kysely<Schema>;
