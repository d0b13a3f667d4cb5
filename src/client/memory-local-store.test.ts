import { localStoreContract } from "../testing/contracts/local-store.ts";
import { MemoryLocalStore } from "./memory-local-store.ts";

localStoreContract("MemoryLocalStore", async () => {
  const store = new MemoryLocalStore();
  return async () => store;
});
