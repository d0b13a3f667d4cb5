import { DAY } from "../../domain/clock.ts";
import type { Environment } from "../environment.ts";

/** A device that stays away for longer than this may have to reload a list. */
export const MARK_DAYS = 90;

/** Forgets old deletion marks, in a transaction for each space, so that people's edits get their turn. */
export async function expireMarks({ store, clock }: Pick<Environment, "store" | "clock">): Promise<void> {
  const cutOff = clock.now() - MARK_DAYS * DAY;
  for (const spaceId of await store.read(({ spaces }) => spaces.withMarksWrittenBefore(cutOff))) {
    await store.write(({ spaces }) => spaces.expireMarks(cutOff, spaceId));
  }
}
