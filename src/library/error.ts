export class TickmarkError extends Error {
  override readonly name = "TickmarkError";

  constructor(
    /** Such as `invalid`, `notFound`, `readOnly`, `offline` or `signedOut`. */
    readonly code: string,
    message: string,
    /** The field at fault, if one is. */
    readonly field?: string,
  ) {
    super(message);
  }
}
