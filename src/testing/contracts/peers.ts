import { describe, expect, it } from "vitest";
import type { PeerMessage, Peers } from "../../client/ports/peers.ts";

/** `fresh` gives a way to join a group that nobody is in yet. */
export function peersContract(name: string, fresh: () => () => Peers): void {
  const leading = (peer: Peers, signal: AbortSignal): Promise<AbortSignal> =>
    new Promise((resolve) => peer.compete(resolve, signal));

  describe(`${name} as Peers`, () => {
    it("tells the others and not the sender", async ({ signal }) => {
      const join = fresh();
      const [first, second] = [join(), join()];
      const heard = (peer: Peers): Promise<PeerMessage> =>
        new Promise((resolve) => peer.listen(resolve, signal));
      const [byFirst, bySecond] = [heard(first), heard(second)];

      first.tell({ type: "wrote" });
      expect(await bySecond).toEqual({ type: "wrote" });
      second.tell({ type: "link", link: { kind: "online" } });
      expect(await byFirst).toEqual({ type: "link", link: { kind: "online" } });
    });

    it("hands the lead on when the leader closes", async ({ signal }) => {
      const join = fresh();
      const first = new AbortController();
      const firstTerm = await leading(join(), first.signal);
      const second = leading(join(), signal);

      first.abort();

      expect((await second).aborted).toBe(false);
      expect(firstTerm.aborted).toBe(true);
    });
  });
}
