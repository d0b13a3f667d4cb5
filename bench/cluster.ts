import { execFileSync } from "node:child_process";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findPostgres } from "../scripts/programs.js";

/** A PostgreSQL with its default settings, fsync among them. It listens only on a socket in its own folder. */
export function startCluster() {
  const folder = mkdtempSync(join(tmpdir(), "tickmark-bench-pg-"));
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync("id", [flag, "postgres"]));
  const owner = process.getuid() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined;
  if (owner) chownSync(folder, owner.uid, owner.gid);
  const run = (program, ...args) =>
    execFileSync(findPostgres(program), ["-D", join(folder, "data"), ...args], { ...owner, cwd: folder });
  const control = (...args) => run("pg_ctl", "--wait", "--log", "log", "--mode", "fast", ...args);

  run("initdb", "--username=tickmark", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync");
  control("start", "-o", `-c listen_addresses='' -p 5432 -k '${folder}'`);
  return {
    url: `postgres://tickmark@localhost:5432/postgres?host=${encodeURIComponent(folder)}`,
    stop() {
      control("stop");
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
