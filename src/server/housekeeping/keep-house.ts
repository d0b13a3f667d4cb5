import type { Logger } from "pino";
import { DAY, HOUR } from "../../domain/clock.ts";
import { SESSION_IDLE_LIMIT } from "../accounts/credentials.ts";
import type { Environment } from "../environment.ts";
import { pause } from "../pause.ts";
import { expireMarks } from "./expire-marks.ts";
import { purgeTrash } from "./purge-trash.ts";

/** How long a request with an Idempotency-Key can be repeated safely. */
const RECEIPT_LIFETIME = 7 * DAY;

/** Removes what has had its time, now and then hourly. Resolves once it has stopped. */
export async function keepHouse(
  env: Environment,
  log: Pick<Logger, "error">,
  closing: AbortSignal,
): Promise<void> {
  const report = (error: unknown): void => log.error({ err: error }, "housekeeping failed");
  while (!closing.aborted) {
    await purgeTrash(env, closing, report).catch(report);
    await expireMarks(env).catch(report);
    await forgetOldRecords(env).catch(report);
    await pause(env.clock, HOUR, closing);
  }
}

function forgetOldRecords({ store, clock }: Environment): Promise<void> {
  const now = clock.now();
  return store.write(async ({ credentials, receipts, webPush }) => {
    // A sign-in that has lapsed opens nothing, but its browser would go on getting reminders.
    await credentials.removeSessionsUsedBefore(now - SESSION_IDLE_LIMIT);
    await receipts.removeBefore(now - RECEIPT_LIFETIME);
    await webPush.forgetBefore(now);
  });
}
