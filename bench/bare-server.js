// The least that a server can do for an edit: one row, in one commit that is as durable as Tickmark's.
import { serve } from "@hono/node-server";
import Sqlite from "better-sqlite3";
import { Hono } from "hono";

const database = new Sqlite(process.argv[2]);
database.pragma("journal_mode = WAL");
database.pragma("synchronous = FULL");
database.exec("create table edits (data text)");
const insert = database.prepare("insert into edits values (?)");

const app = new Hono().post("*", async (c) => {
  const [{ sequence, mutation }] = (await c.req.json()).mutations;
  insert.run(JSON.stringify(mutation));
  return c.json({ lastSequence: sequence });
});
serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) => process.send(port));
