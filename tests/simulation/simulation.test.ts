import { describe, expect, it } from "vitest";
import { MUTATION_NAMES } from "../../src/protocol/mutations.ts";
import { play } from "./history.ts";

const HISTORIES = Number(process.env.HISTORIES ?? 100);
const HISTORIES_PER_TEST = 100;
const HARD_CASES = ["held", "ahead", "restarted", "expired", "lost", "forgotten", "refusals", "remaining"];
const { SEED } = process.env;

if (SEED) {
  it("replays the history that SEED names", async () => {
    await expect(play(Number(SEED))).resolves.toBeDefined();
  });
}

describe.skipIf(SEED)("sync keeps its promises", { timeout: 300_000 }, () => {
  const firstSeeds = Array.from(
    { length: Math.ceil(HISTORIES / HISTORIES_PER_TEST) },
    (_, index) => index * HISTORIES_PER_TEST,
  );
  const seen = new Set();

  it.each(firstSeeds)("in the histories from seed %i", async (first) => {
    for (let seed = first; seed < first + HISTORIES_PER_TEST; seed++) {
      for (const name of await play(seed)) seen.add(name);
    }
  });

  it("which between them have had every mutation take effect, and met every hard case", () => {
    expect([...MUTATION_NAMES, ...HARD_CASES].filter((name) => !seen.has(name))).toEqual([]);
  });
});

describe.skipIf(SEED)("the simulation catches", { timeout: 300_000 }, () => {
  const rewritingPulls = (rewrite) => ({
    remote: (remote) => ({
      ...remote,
      pull: async (...args) => {
        const reply = await remote.pull(...args);
        return reply.ok ? { ok: true, value: { ...reply.value, ...rewrite(reply.value) } } : reply;
      },
    }),
  });
  const replacing = (table, replace) => ({
    tables: (tables) => ({ ...tables, [table]: { ...tables[table], ...replace(tables[table]) } }),
  });

  it.each([
    [
      "a server that applies a repeat again",
      // Only a push names mutations, so pulls are still told the truth.
      replacing("devices", (real) => ({
        last: async (key) => (key.mutations ? { sequence: 0, at: "" } : real.last(key)),
      })),
      /not those of each edit applied once/,
    ],
    [
      "a database that does not hand out deletion marks",
      replacing("spaces", (real) => ({
        entriesAfter: async (...args) => (await real.entriesAfter(...args)).filter(({ row }) => row),
      })),
      /has not converged|may not see it/,
    ],
    [
      "refusals that never reach their author",
      rewritingPulls(() => ({ refusals: [] })),
      /neither applied nor reported/,
    ],
    [
      "a restore that is taken for an expired cursor",
      rewritingPulls(({ spaces }) => ({
        forgotten: [],
        spaces: spaces.map((space) => ({
          ...space,
          restarted: false,
          expired: space.expired || space.restarted,
        })),
      })),
      /The restore cost/,
    ],
  ])("%s, and names the seed", async (_, fault, complaint) => {
    const search = async () => {
      for (let seed = 0; seed < HISTORIES_PER_TEST; seed++) await play(seed, fault);
    };
    await expect(search()).rejects.toThrow(new RegExp(`^Seed \\d+: .*(${complaint.source})`));
  });
});

it.skipIf(SEED)("plays the same history from the same seed", async () => {
  expect(await play(7)).toEqual(await play(7));
});
