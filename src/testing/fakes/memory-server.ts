import type { Id } from "../../domain/model/id.ts";
import type { Row } from "../../domain/model/row.ts";
import { newSettings } from "../../domain/model/settings.ts";
import type { PasswordHasher } from "../../server/accounts/passwords.ts";
import type { Environment } from "../../server/environment.ts";
import { InProcessNews } from "../../server/sync/news.ts";
import { commitChanges } from "../../server/sync/writer.ts";
import { anInbox, countingIds, INBOX, ME } from "../builders.ts";
import { VirtualClock } from "../virtual-clock.ts";
import { MemoryStore } from "./memory-store.ts";

/** Hides nothing, and takes no time. */
export const instantHasher: PasswordHasher = {
  hash: async (password) => `plain ${Buffer.from(password.normalize("NFKC")).toString("hex")}`,
  matches: async (password, hash) => hash === (await instantHasher.hash(password)),
};

/** An environment in which the real server logic runs with no disk, network or real time. */
export class MemoryServer implements Environment {
  readonly store = new MemoryStore();
  readonly news = new InProcessNews();
  readonly newId = countingIds("server");
  readonly newSecret = countingIds("s");
  readonly passwords = instantHasher;

  constructor(readonly clock = new VirtualClock()) {}

  /** Makes an account with known ids. Its password is its id followed by "-password". */
  async seedUser(id: Id = ME, inboxId: Id = id === ME ? INBOX : `${id}-inbox`): Promise<void> {
    const passwordHash = await this.passwords.hash(`${id}-password`);
    await this.store.write(async ({ users }) => {
      const isAdmin = (await users.all()).length === 0;
      await users.save({ id, name: id, nameKey: id, passwordHash, isAdmin, createdAt: this.clock.now() });
    });
    await this.seed(newSettings(id), anInbox({ id: inboxId, members: { [id]: "owner" } }));
  }

  /** Writes rows as they are, past all rules. */
  async seed(...rows: Row[]): Promise<void> {
    const audience = await this.store.write(async (tables) => {
      const old = new Map((await tables.spaces.rows(rows.map(({ id }) => id))).map((row) => [row.id, row]));
      return commitChanges(
        this,
        tables,
        rows.map((row) => ({ id: row.id, before: old.get(row.id), after: row })),
      );
    });
    this.news.tell(audience);
  }

  async row(id: Id): Promise<Row | undefined> {
    return (await this.store.read(({ spaces }) => spaces.rows([id])))[0];
  }
}
