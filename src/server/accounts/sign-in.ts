import { DAY, MINUTE, SECOND } from "../../domain/clock.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import type { SignInRequest } from "../../protocol/accounts.ts";
import type { ProblemCode } from "../../protocol/problems.ts";
import type { Environment } from "../environment.ts";
import type { Attempts, AttemptTable, User } from "../storage/store.ts";
import { hashSecret } from "./credentials.ts";
import { findUser, nameKeyOf } from "./users.ts";

/** A household shares an address, so an address gets more free tries than a name. */
const FREE_TRIES = { name: 5, address: 20 };
const LONGEST_WAIT = 15 * MINUTE;

export interface AttemptFailure {
  readonly code: ProblemCode;
  /** Milliseconds until another try is allowed. */
  readonly wait?: number;
}

export async function checkPassword(
  env: Environment,
  { name, password }: SignInRequest,
  address: string,
): Promise<Result<User, AttemptFailure>> {
  // Hashed, because people type their password into the name field.
  const keys = { name: hashSecret(`name ${nameKeyOf(name)}`), address: hashSecret(`address ${address}`) };
  // A try counts as failed until it succeeds. Otherwise any number of them could run side by side.
  const wait = await env.store.write(({ attempts }) => countTry(attempts, keys, env.clock.now()));
  if (wait > 0) return fail({ code: "tooManyAttempts", wait });

  const user = await findUser(env, name);
  // An unknown name takes as long as a known one, so the delay does not tell which names exist.
  if (!user) await env.passwords.hash(password);
  if (!user || !(await env.passwords.matches(password, user.passwordHash)))
    return fail({ code: "wrongCredentials" });

  await env.store.write(async ({ attempts }) => {
    await attempts.save({ key: keys.name, count: 0, lastAt: env.clock.now() });
    const fromAddress = await attempts.get(keys.address);
    if (fromAddress) await attempts.save({ ...fromAddress, count: Math.max(0, fromAddress.count - 1) });
  });
  return ok(user);
}

/** Counts a try, or gives the milliseconds until one is allowed. The wait doubles with each failure. */
async function countTry(
  attempts: AttemptTable,
  keys: Record<"name" | "address", string>,
  now: number,
): Promise<number> {
  await attempts.removeBefore(now - DAY);
  const read = async (key: string): Promise<Attempts> =>
    (await attempts.get(key)) ?? { key, count: 0, lastAt: now };
  const waitFor = ({ count, lastAt }: Attempts, free: number): number =>
    count < free ? 0 : lastAt + Math.min(LONGEST_WAIT, 2 * SECOND * 2 ** (count - free)) - now;

  const [byName, byAddress] = [await read(keys.name), await read(keys.address)];
  const wait = Math.max(waitFor(byName, FREE_TRIES.name), waitFor(byAddress, FREE_TRIES.address));
  if (wait > 0) return wait;
  for (const { key, count } of [byName, byAddress])
    await attempts.save({ key, count: count + 1, lastAt: now });
  return 0;
}
