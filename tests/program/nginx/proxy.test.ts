import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:https";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { findNginx } from "../../../scripts/programs.js";
import { scratchFolder } from "../../../src/testing/scratch.ts";
import { freePort, serving } from "../../support/serving.ts";
import { PASSWORD, WireDevice } from "../../support/wire-device.ts";

const HOST = "tasks.example.org";
const MANUAL = readFileSync(new URL("../../../docs/hosting.md", import.meta.url), "utf8");

/** Runs the manual's own configuration, with only its ports and certificate changed. Gives a way to send to it. */
async function nginxBefore(server) {
  const [folder, port] = [scratchFolder(), await freePort()];
  // Started by root, nginx's workers are another user.
  chmodSync(folder, 0o755);
  const certify = `req -x509 -newkey rsa:2048 -nodes -subj /CN=${HOST} -keyout privkey.pem -out fullchain.pem`;
  execFileSync("openssl", certify.split(" "), { cwd: folder, stdio: "ignore" });
  const site = /```nginx\n([^`]+)/
    .exec(MANUAL)[1]
    .replace("listen 443", `listen 127.0.0.1:${port}`)
    .replace("127.0.0.1:7373", `127.0.0.1:${server.port}`)
    .replaceAll(`/etc/letsencrypt/live/${HOST}`, folder);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (use) => `${use}_temp_path ${use};`,
  );
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; pid pid; error_log stderr notice; events {} http { ${temporary.join(" ")} ${site} }`,
  );
  const nginx = spawn(findNginx(), ["-p", folder, "-c", "nginx.conf", "-e", "stderr"]);
  const closed = once(nginx, "close");
  onTestFinished(() => nginx.kill() && closed);
  await new Promise((resolve, reject) => {
    let log = "";
    nginx.stderr.on("data", (part) => (log += part).includes("start worker process") && resolve());
    closed.then(() => reject(new Error(`nginx did not start: ${log}`)));
  });

  const to = { host: "127.0.0.1", port, servername: HOST, ca: readFileSync(join(folder, "fullchain.pem")) };
  return async (path, headers, body) => {
    const options = { ...to, path, method: body ? "POST" : "GET", headers: { host: HOST, ...headers } };
    return (await once(request(options).end(JSON.stringify(body)), "response"))[0];
  };
}

it("serves sign-in, live events and large pushes over HTTPS, as the manual sets nginx up", async () => {
  const server = await serving("--trust-proxy");
  const device = await WireDevice.signUp(server);
  const send = await nginxBefore(server);
  const origin = `https://${HOST}`;

  const signedIn = await send("/api/session", { origin }, { name: "home", password: PASSWORD });
  const [setCookie] = signedIn.headers["set-cookie"];
  expect(setCookie).toContain("; Secure");
  const browser = { origin, cookie: setCookie.split(";")[0], "accept-encoding": "gzip" };

  const events = (await send("/api/sync/v1/events", browser)).setEncoding("utf8")[Symbol.asyncIterator]();
  expect((await events.next()).value).toContain("event: pull");
  await device.add(server, "Seen live");
  expect((await events.next()).value).toContain("event: pull");

  const push = {
    userId: device.account.userId,
    deviceId: "d",
    settled: 0,
    mutations: [],
    padding: "x".repeat(8e6),
  };
  expect((await send("/api/sync/v1/push", browser, push)).statusCode).toBe(200);

  await send("/api/absent", { "x-forwarded-for": "192.0.2.1" });
  await server.stop();
  expect(server.log).toMatch(/"status":404.*"address":"127\.0\.0\.1"/);
});
