/** Why a mutation changed nothing, or less than it was meant to. */
export type Refusal =
  /** It was purged, or never existed, or is not the actor's to see. These read alike on purpose. */
  | "notFound"
  | "readOnly"
  | "ownerOnly"
  | "authorOnly"
  | "ownerStays"
  | "notMember"
  | "noSuchPerson"
  | "blankComment"
  | "commentTooLong"
  | "idTaken"
  | "blankTitle"
  | "titleTooLong"
  | "notesTooLong"
  | "blankName"
  | "nameTooLong"
  | "queryTooLarge"
  | "tooManyTags"
  | "tooDeep"
  | "cycle"
  | "inboxIsFixed"
  /** An undo, or a move that was given back, met a later change. */
  | "overtaken"
  /** The server could not read the mutation. */
  | "malformed";

/** What a rule answers: a refusal, or nothing when it went through. */
export type Verdict = Refusal | undefined;
