import { describe, expect, it } from "vitest";
import type { Stash } from "../ports/stash.ts";

export function stashContract(name: string, fresh: () => Stash): void {
  describe(`${name} as a Stash`, () => {
    it("gives back what was set, until it is removed", () => {
      const stash = fresh();
      stash.set("draft", { title: "牛奶 🥛" });
      expect(stash.get("draft")).toEqual({ title: "牛奶 🥛" });

      stash.set("draft", undefined);
      expect(stash.get("draft")).toBeUndefined();
    });

    it("removes by prefix", () => {
      const stash = fresh();
      const keys = ["a/1", "a/2", "b/1"];
      for (const key of keys) stash.set(key, 1);
      stash.removeAll("a/");

      expect(keys.map((key) => stash.get(key))).toEqual([undefined, undefined, 1]);
    });
  });
}
