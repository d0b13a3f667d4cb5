import type { Refusal } from "../domain/mutations/refusal.ts";

/** A failure that the person at the terminal can put right. It is shown as one sentence, without a stack. */
export class CommandError extends Error {
  constructor(
    message: string,
    /** 1 for a failure, 2 for wrong usage. */
    readonly exitCode: 1 | 2 = 1,
  ) {
    super(message);
  }
}

/** The rules turned a change down. It is thrown, so that the transaction round it rolls back. */
export class RefusalError extends Error {
  constructor(readonly reason: Refusal) {
    super(reason);
  }
}
