// Runs the server from source and the web app through Vite. Both reload when a file changes.
import { spawn } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { installIfNeeded, ROOT } from "./prepare.js";

const [WEB_PORT, SERVER_PORT] = [7374, 7375];

installIfNeeded();
mkdirSync(join(ROOT, "dist/web"), { recursive: true });

const { createServer } = await import("vite");
const web = await createServer({
  server: {
    host: "127.0.0.1",
    port: WEB_PORT,
    strictPort: true,
    proxy: { "^/(api|dav|healthz|\\.well-known)\\b": `http://127.0.0.1:${SERVER_PORT}` },
  },
});
await web.listen();

const serve = [
  "serve",
  "--data",
  ".dev-data",
  "--port",
  String(SERVER_PORT),
  "--public-url",
  `http://127.0.0.1:${WEB_PORT}`,
];
const watch = ["node_modules/tsx/dist/cli.mjs", "watch", "--clear-screen=false", "src/cli/program.ts"];
const server = spawn(process.execPath, [...watch, ...serve], { cwd: ROOT, stdio: "inherit" });
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.kill(signal));
server.on("exit", () => web.close());
