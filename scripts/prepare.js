// Gets a checkout ready to run. It must work before anything is installed, so it imports only Node.js.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export function installIfNeeded() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    stop(`Tickmark needs Node.js 20.19 or newer, and this is ${process.version}.`);
  // SQLite's addon is built for one version of Node.js, so a new version needs a new install.
  whenChanged("node_modules/.installed", ["package-lock.json"], process.versions.modules, () => {
    console.error("Installing dependencies. This can take a few minutes, if SQLite has to be compiled.");
    npm("ci", "--include=dev", "--no-audit", "--no-fund");
  });
}

export function buildIfNeeded() {
  whenChanged(
    "dist/.built",
    [
      "src",
      "package.json",
      "package-lock.json",
      "vite.config.ts",
      "vite.cli.config.ts",
      "vite.library.config.ts",
      "tsconfig.library.json",
    ],
    "",
    () => {
      console.error("Building.");
      npm("run", "--silent", "build");
    },
  );
}

/** Does the work unless the stamp file says that it was last done with these same inputs. */
function whenChanged(stamp, inputs, salt, work) {
  const hash = createHash("sha256").update(salt);
  for (const file of inputs.flatMap((input) => filesIn(join(ROOT, input)))) hash.update(readFileSync(file));
  const digest = hash.digest("hex");
  const stampFile = join(ROOT, stamp);
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === digest) return;
  work();
  writeFileSync(stampFile, digest);
}

function filesIn(path) {
  if (!statSync(path).isDirectory()) return path.endsWith(".test.ts") ? [] : [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

function npm(...args) {
  // Its output goes to standard error, which leaves standard output to the program that runs next.
  const { status } = spawnSync("npm", args, {
    cwd: ROOT,
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
  });
  if (status !== 0) stop(`"npm ${args.join(" ")}" failed; the lines above say why.`);
}

function stop(message) {
  console.error(message);
  process.exit(1);
}
