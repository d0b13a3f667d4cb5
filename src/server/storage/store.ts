import type { Id } from "../../domain/model/id.ts";
import type { Row } from "../../domain/model/row.ts";
import type { Refusal } from "../../domain/mutations/refusal.ts";
import type { Sieve } from "../../domain/search/sieve.ts";
import type { WebPushTable } from "./web-push-port.ts";

/** The server's database. Times are milliseconds since 1970, by the server's clock. */
export interface Store {
  /** The work sees one snapshot, whatever is committed meanwhile. */
  read<Value>(work: (tables: Tables) => Promise<Value>): Promise<Value>;
  /** Resolves once the work is on disk. If the work throws, none of it is. */
  write<Value>(work: (tables: Tables) => Promise<Value>, options?: WriteOptions): Promise<Value>;
  close(): Promise<void>;
}

export interface WriteOptions {
  /**
   * The work relies only on the spaces that it locks, on records that it writes, and on new ids being free. A
   * database with many writers then need not watch what else it reads.
   */
  readonly staysInLockedSpaces?: boolean;
}

export interface Tables {
  readonly users: UserTable;
  readonly credentials: CredentialTable;
  readonly invitations: InvitationTable;
  readonly attempts: AttemptTable;
  readonly spaces: SpaceTable;
  readonly devices: DeviceTable;
  readonly receipts: ReceiptTable;
  readonly webPush: WebPushTable;
}

export interface User {
  readonly id: Id;
  readonly name: string;
  /** The name, folded, so that "Home" and "home" are one person. */
  readonly nameKey: string;
  readonly passwordHash: string;
  readonly isAdmin: boolean;
  readonly createdAt: number;
}

export interface UserTable {
  /** Oldest first. */
  all(): Promise<User[]>;
  byId(id: Id): Promise<User | undefined>;
  byNameKey(nameKey: string): Promise<User | undefined>;
  save(user: User): Promise<void>;
  /** Takes the user's credentials, devices and receipts along. */
  remove(id: Id): Promise<void>;
}

/** A browser's sign-in, or a token. Only the hash of its secret is stored. */
export interface Credential {
  readonly id: Id;
  readonly userId: Id;
  readonly kind: "session" | "token";
  readonly hash: string;
  readonly label: string;
  readonly createdAt: number;
  readonly usedAt: number;
}

export interface CredentialTable {
  byHash(hash: string): Promise<Credential | undefined>;
  /** Oldest first. */
  ofUser(userId: Id): Promise<Credential[]>;
  add(credential: Credential): Promise<void>;
  markUsed(id: Id, at: number): Promise<void>;
  remove(id: Id): Promise<void>;
  removeSessionsUsedBefore(time: number): Promise<void>;
}

/** A one-time code that makes the first account, makes another, or sets a new password. */
export interface Invitation {
  readonly id: Id;
  readonly kind: "setup" | "join" | "reset";
  /** Whose password a reset sets. It goes when that user does. */
  readonly userId: Id | null;
  readonly hash: string;
  readonly expiresAt: number;
}

export interface InvitationTable {
  byHash(hash: string): Promise<Invitation | undefined>;
  add(invitation: Invitation): Promise<void>;
  /** In the order that they expire. */
  all(): Promise<Invitation[]>;
  /** Tells whether it was there. Of two transactions that remove one, only one is told so. */
  remove(id: Id): Promise<boolean>;
  clear(): Promise<void>;
}

/** Failed sign-ins in a row, for one name or one address. */
export interface Attempts {
  readonly key: string;
  readonly count: number;
  readonly lastAt: number;
}

export interface AttemptTable {
  get(key: string): Promise<Attempts | undefined>;
  save(attempts: Attempts): Promise<void>;
  removeBefore(time: number): Promise<void>;
}

export interface Space {
  readonly id: Id;
  /** Counts the entries ever written to the space. */
  readonly version: number;
  /** Random, and new with each commit. Versions repeat after a restore; stamps don't. */
  readonly stamp: string;
  /** The latest version whose deletion mark has expired. */
  readonly horizon: number;
}

/** A row as it is now or, without one, the mark that it left this space. */
export interface Entry {
  readonly id: Id;
  readonly row: Row | undefined;
}

export interface VersionedEntry extends Entry {
  readonly version: number;
  /** The row as text. */
  readonly json: string | undefined;
}

export interface Commit {
  readonly stamp: string;
  readonly at: number;
  /** Entries by space. A space that is not there yet is made. */
  readonly entries: ReadonlyMap<Id, readonly Entry[]>;
}

export const CALDAV_KEYS = ["name", "uid", "awaitedUid"] as const;
export type CalDavKey = (typeof CALDAV_KEYS)[number];

export interface SpaceTable {
  /** In id order. */
  visibleTo(userId: Id): Promise<Space[]>;
  /** As `visibleTo`, and keeps other writers out of those spaces until the transaction ends. */
  lockVisibleTo(userId: Id): Promise<Space[]>;
  memberIds(spaceIds: readonly Id[]): Promise<Id[]>;
  /** The stamp of the commit that brought the space to exactly this version. */
  stampAt(spaceId: Id, version: number): Promise<string | undefined>;
  rows(ids: readonly Id[]): Promise<Row[]>;
  rowsHeldBy(ids: readonly Id[]): Promise<Row[]>;
  /** The first rows after an id, in the database's order of ids. `openOnly` keeps to what `openTasks` finds. */
  rowsVisibleTo(
    userId: Id,
    range: { readonly after: Id; readonly limit: number; readonly openOnly: boolean },
  ): Promise<Row[]>;
  /** The tasks, of any space, that CalDAV clients have given one of these values. */
  tasksByCalDav(key: CalDavKey, values: readonly string[]): Promise<Row[]>;
  /** The rows, of any space, whose ids end in one of these. */
  rowsEndingIn(endings: readonly string[]): Promise<Row[]>;
  /** The tasks of some spaces that are neither completed nor in the trash. The sieve comes after the limit. */
  openTasks(
    spaceIds: readonly Id[],
    options?: { readonly taggedOnly?: boolean; readonly limit?: number; readonly sieve?: Sieve },
  ): Promise<Row[]>;
  /** Those of the ids that have a deletion mark in some space. */
  marked(ids: readonly Id[]): Promise<Id[]>;
  /** The spaces in which `expireMarks` would find something. */
  withMarksWrittenBefore(time: number): Promise<Id[]>;
  /** Forgets a space's deletion marks from before this time, and moves its horizon up to them. */
  expireMarks(time: number, spaceId: Id): Promise<void>;
  /** The entries with a later version, in order. A row that was written twice has only its latest. */
  entriesAfter(spaceId: Id, version: number, limit: number): Promise<VersionedEntry[]>;
  /** The spaces in which `trashWrittenBefore` would find something. */
  withTrashWrittenBefore(time: number): Promise<Id[]>;
  /** The ids of a space's rows that are in the trash, and were last written before this time. */
  trashWrittenBefore(time: number, spaceId: Id, limit: number): Promise<Id[]>;
  /** Gives each entry the next version of its space. Writing a space's root also sets who may see the space. */
  commit(commit: Commit): Promise<void>;
  /** Removes a space and all trace of it. */
  drop(spaceId: Id): Promise<void>;
}

export interface DeviceKey {
  readonly userId: Id;
  readonly deviceId: Id;
}

export interface RefusalRecord {
  readonly sequence: number;
  readonly reason: Refusal;
}

/** A device's last mutation: its number, and the time that the device put on it. */
export interface LastMutation {
  readonly sequence: number;
  readonly at: string;
}

export const NOTHING_SENT: LastMutation = { sequence: 0, at: "" };

export interface DeviceTable {
  /** `NOTHING_SENT` for a device that is not known. */
  last(device: DeviceKey): Promise<LastMutation>;
  advance(device: DeviceKey, last: LastMutation, refusals: readonly RefusalRecord[]): Promise<void>;
  refusalsAfter(device: DeviceKey, sequence: number): Promise<RefusalRecord[]>;
}

/** What the REST API did under an Idempotency-Key. */
export interface Receipt {
  readonly userId: Id;
  readonly key: string;
  /** A hash, which tells a repeat from another request with the same key. */
  readonly request: string;
  /** The row that it made or changed. */
  readonly rowId: Id;
  readonly createdAt: number;
}

export interface ReceiptTable {
  get(userId: Id, key: string): Promise<Receipt | undefined>;
  save(receipt: Receipt): Promise<void>;
  removeBefore(time: number): Promise<void>;
}
