import { MemoryStash } from "./memory-stash.ts";
import { stashContract } from "./stash-contract.ts";

stashContract("MemoryStash", () => new MemoryStash());
