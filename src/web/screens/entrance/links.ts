const KINDS = ["setup", "join", "reset"] as const;

/** A one-time link. Its code follows the "#", which browsers send to no server, so it is in no proxy's log. */
export interface EntranceLink {
  readonly kind: (typeof KINDS)[number];
  readonly code: string;
}

export function pathOfLink({ kind, code }: EntranceLink): string {
  return `/${kind}#${code}`;
}

export function linkAt({ pathname, hash }: { pathname: string; hash: string }): EntranceLink | undefined {
  // The demo's link leads here. Like a set-up link, it means a new server where another may have been.
  if (hash === "#demo") return { kind: "setup", code: "" };
  const kind = KINDS.find((each) => pathname === `/${each}`);
  const code = hash.slice(1);
  // Without its code, a set-up link is an ordinary visit: that page says where to find the whole one.
  return kind === undefined || (kind === "setup" && code === "") ? undefined : { kind, code };
}
