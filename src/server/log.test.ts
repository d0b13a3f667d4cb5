import { expect, it } from "vitest";
import { createLog } from "./log.ts";

it("logs an error's kind and place, and nothing that could quote data", () => {
  const lines = [];
  const error = Object.assign(new TypeError('Bad value "private\n    at private"'), {
    code: "SQLITE_FULL",
    detail: "Key (name)=(private)",
    cause: new Error("private"),
  });
  createLog({ write: (line) => lines.push(line) }, "info").error(
    { err: error, path: "/tags/private" },
    "failed",
  );

  expect(lines.join()).not.toContain("private");
  const { err } = JSON.parse(lines[0]);
  expect(err).toMatchObject({ type: "TypeError", code: "SQLITE_FULL", cause: "the disk is full" });
  expect(err.stack[0]).toContain("log.test.ts");
});
