import fc from "fast-check";
import { inject } from "vitest";

// Runs before each test file, after Stryker's own setup. The thread has run other files, so this forgets them.
const stryker = globalThis[inject("globalNamespace")];
if (inject("mutantActivation") !== "static") stryker.activeMutant = undefined;
stryker.hitCount = 0;
if (stryker.mutantCoverage) Object.assign(stryker.mutantCoverage, { static: {}, perTest: {} });

// Any failure kills the mutant, so there is no need to look for the smallest.
fc.configureGlobal({ endOnFailure: true });
