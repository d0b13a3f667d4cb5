import { expect, it } from "vitest";
import { aTask } from "../../testing/builders.ts";
import { MemoryServer } from "../../testing/fakes/memory-server.ts";
import { shortIdsIn } from "../tasks/short-ids.ts";
import { OwnTaskbook } from "./own-taskbook.ts";

it("reads what a sieve lets through, and what it takes to give those a short id of their own", async () => {
  const server = new MemoryServer();
  await server.seedUser();
  await server.seed(
    aTask({ id: "a12345678", title: "Milk" }),
    aTask({ id: "b12345678", title: "Bread" }),
    aTask({ id: "c87654321", title: "Eggs" }),
  );
  const book = await OwnTaskbook.open(server);

  const rows = await book.read({ tasks: "open", sieve: (json) => json.includes("Milk") });

  expect(rows.get("c87654321")).toBeUndefined();
  expect(shortIdsIn(rows)("a12345678")).toBe("a12345678");
});
