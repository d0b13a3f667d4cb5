import { buildIfNeeded, installIfNeeded } from "./prepare.js";

installIfNeeded();
buildIfNeeded();
process.argv.splice(2, 0, "serve");
await import("../dist/cli/main.js");
