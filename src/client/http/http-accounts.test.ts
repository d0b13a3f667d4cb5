import "../../server/listener.ts"; // Loaded on first use, during a test, it could keep a mutant.
import { accountsContract } from "../../testing/contracts/accounts.ts";
import { serveForTest } from "../../testing/scratch.ts";
import { httpAccounts } from "./http-accounts.ts";
import { Http } from "./http.ts";

accountsContract("httpAccounts", async (server) => {
  const baseUrl = await serveForTest(server);
  let cookie = "";
  async function fetchLikeABrowser(url, init) {
    const response = await fetch(url, { ...init, headers: { ...init.headers, cookie, origin: baseUrl } });
    cookie = response.headers.get("set-cookie")?.split(";")[0] ?? cookie;
    return response;
  }
  return httpAccounts(new Http({ baseUrl, fetch: fetchLikeABrowser, clock: server.clock }));
});
