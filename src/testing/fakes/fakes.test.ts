import { ME } from "../builders.ts";
import { accountsContract } from "../contracts/accounts.ts";
import { peersContract } from "../contracts/peers.ts";
import { remoteContract } from "../contracts/remote.ts";
import { storeContract } from "../contracts/store.ts";
import { MemoryAccounts } from "./memory-accounts.ts";
import { MemoryPeerGroup } from "./memory-peers.ts";
import { MemoryRemote } from "./memory-remote.ts";
import { MemoryStore } from "./memory-store.ts";

peersContract("MemoryPeerGroup", () => {
  const group = new MemoryPeerGroup();
  return () => group.join();
});

storeContract("MemoryStore", async () => new MemoryStore());
remoteContract("MemoryRemote", async (server) => new MemoryRemote(server, ME));
accountsContract("MemoryAccounts", async (server) => new MemoryAccounts(server));
