import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { afterAll, beforeAll } from "vitest";
import { findPostgres } from "../../scripts/programs.js";

/** A PostgreSQL cluster for the tests of one file. It listens only on a socket in its own temporary folder. */
export function throwawayCluster() {
  let folder;
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync("id", [flag, "postgres"]));
  const owner = process.getuid() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined;
  const run = (program, ...args) =>
    execFileSync(findPostgres(program), ["-D", join(folder, "data"), ...args], { ...owner, cwd: folder });
  const control = (...args) => run("pg_ctl", "--wait", "--log", "log", "--mode", "fast", ...args);
  const urlOf = (name) => `postgres://tickmark@localhost:5432/${name}?host=${encodeURIComponent(folder)}`;

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "tickmark-pg-"));
    if (owner) chownSync(folder, owner.uid, owner.gid);
    run("initdb", "--username=tickmark", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync");
    control("start", "-o", `-c listen_addresses='' -c fsync=off -p 5432 -k '${folder}'`);
  }, 60_000);

  afterAll(() => {
    control("stop");
    rmSync(folder, { recursive: true, force: true });
  }, 60_000);

  return {
    urlOf,
    restart: () => control("restart"),
    /** Gives the address of an empty database. */
    async newDatabase(options = "") {
      const name = `test_${randomUUID().slice(0, 8)}`;
      await query(urlOf("postgres"), `create database ${name} ${options}`);
      return urlOf(name);
    },
  };
}

export async function query(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}
