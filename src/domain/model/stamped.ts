/**
 * When each part of a row was last edited, by the server's clock. A part that is as it was made has no stamp.
 * Stamps decide nothing between ordinary edits: they only tell what a restored server has lost.
 */
export interface Stamped {
  readonly stamps?: Readonly<Record<string, number>>;
  /** The stamps of a task's latest edits of its notes, oldest first. They tell a later version from a rival one. */
  readonly notesTrail?: readonly number[];
}
