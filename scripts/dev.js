// Runs the server from source and the web app through Vite. Both reload when a file changes.
import { spawn } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { installIfNeeded, ROOT } from "./prepare.js";

const [WEB_PORT, SERVER_PORT] = [7374, 7376];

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
await web.listen().catch((error) => {
  console.error(`${error.message}. Is "npm run dev" running already?`);
  process.exit(1);
});

const serve = [
  "serve",
  "--data",
  ".dev-data",
  "--port",
  String(SERVER_PORT),
  "--public-url",
  // Ports share cookies. `npm start` prints 127.0.0.1, so signing in under this name signs nobody out of that.
  `http://localhost:${WEB_PORT}`,
];
const watch = ["node_modules/tsx/dist/cli.mjs", "watch", "--clear-screen=false", "src/cli/program.ts"];
const server = spawn(process.execPath, [...watch, ...serve], { cwd: ROOT, stdio: "inherit" });
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.kill(signal));
server.on("exit", () => web.close());
