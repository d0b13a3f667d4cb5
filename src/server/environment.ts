import type { Clock } from "../domain/clock.ts";
import type { NewId } from "../domain/model/id.ts";
import type { PasswordHasher } from "./accounts/passwords.ts";
import type { Store } from "./storage/store.ts";
import type { News } from "./sync/news.ts";

/** All that the server's logic takes from the outside world. */
export interface Environment {
  readonly store: Store;
  readonly news: News;
  readonly clock: Clock;
  readonly newId: NewId;
  /** Text that nobody can guess, safe in a URL. */
  readonly newSecret: () => string;
  readonly passwords: PasswordHasher;
}
