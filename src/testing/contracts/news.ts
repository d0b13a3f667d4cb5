import { describe, expect, it } from "vitest";
import type { Id } from "../../domain/model/id.ts";
import type { News } from "../../server/sync/news.ts";

/** Resolves when a listener to this id is next called. */
export function nextWord(news: News, id: Id): Promise<void> {
  return new Promise((resolve) => {
    const stop = news.listen(id, () => {
      stop();
      resolve();
    });
  });
}

/** `fresh` gives two ends of the same news, which may be one object. */
export function newsContract(name: string, fresh: () => Promise<[News, News]>): void {
  describe(`${name} as News`, () => {
    /** Who hears at the far end, by the time that a word sent afterwards has arrived. */
    async function whoHears(act: (near: News, far: News, heard: Id[]) => void): Promise<Id[]> {
      const [near, far] = await fresh();
      const heard: Id[] = [];
      for (const id of ["a", "b", "c"]) far.listen(id, () => heard.push(id));
      const last = nextWord(far, "last");
      act(near, far, heard);
      near.tell(["last"]);
      await last;
      return [...new Set(heard)].sort();
    }

    it("reaches those who were told, and nobody else", async () => {
      expect(await whoHears((near) => near.tell(["a", "c", "absent"]))).toEqual(["a", "c"]);
    });

    it("reaches listeners in the process that told", async () => {
      expect(await whoHears((_near, far) => far.tell(["b"]))).toEqual(["b"]);
    });

    it("reaches everyone when asked to", async () => {
      expect(await whoHears((near) => near.tellEveryone())).toEqual(["a", "b", "c"]);
    });

    it("no longer calls a listener that stopped, and still calls another of the same id", async () => {
      const heard = await whoHears((near, far, heard) => {
        far.listen("a", () => heard.push("stopped"))();
        near.tell(["a"]);
      });
      expect(heard).toEqual(["a"]);
    });

    it("takes any number of ids at once", async () => {
      const crowd = Array.from({ length: 5000 }, (_, index) => `person-${index}`);
      expect(await whoHears((near) => near.tell([...crowd, "b"]))).toContain("b");
    });
  });
}
