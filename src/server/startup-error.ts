/** Something that whoever runs the server can put right. Its message is one sentence, shown without a stack. */
export class StartupError extends Error {}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ENOENT: "no such file or folder",
  EEXIST: "a file is in the way",
  ENOTDIR: "a file is in the way",
  EISDIR: "a folder is in the way",
  EADDRNOTAVAIL: "not an address of this machine",
  ENOTFOUND: "unknown host name",
  EAI_AGAIN: "unknown host name",
  EFBIG: "a file has reached its size limit",
  ECONNREFUSED: "connection refused",
  ECONNRESET: "the connection was lost",
  SQLITE_FULL: "the disk is full",
  SQLITE_IOERR_WRITE: "the disk is full or failing",
  SQLITE_BUSY: "another process is keeping the database busy",
  SQLITE_CORRUPT: "the database is damaged",
  // PostgreSQL's codes.
  "53100": "the database's disk is full",
  "53300": "the database has too many connections",
  "57P01": "the database ended the connection",
  "57P03": "the database is starting or stopping",
};

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** Fixed words for an error's code. Unlike its message, they never quote data. */
export function knownCauseOf(error: unknown): string | undefined {
  return CAUSES[codeOf(error) ?? ""];
}

export function unwritableFolder(folder: string, error: unknown): StartupError {
  return new StartupError(
    `Cannot write to the data folder ${folder} (${causeOf(error)}): choose another with --data.`,
  );
}

/** A system error in a few plain words. */
export function causeOf(error: unknown): string {
  return knownCauseOf(error) ?? (error instanceof Error ? error.message : String(error));
}
