#!/usr/bin/env node
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

// Starts the built program.ts. Loading code is most of a command's time, and Node.js 20 cannot cache compiled code
// by itself, so the build saves V8's bytecode for each chunk, and this file loads the chunks with it.

type Chunk = (exports: object, require: typeof load, filename: string) => void;

/** Any Node.js but the one that built the program finds none, and compiles the chunks as usual. */
const BYTECODE = join(__dirname, `bytecode-${process.version}-${process.platform}-${process.arch}`);
const hasBytecode = existsSync(BYTECODE);
const loaded = new Map<string, object>();

function load(name: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- The chunks are CommonJS.
  if (!name.startsWith("./")) return require(name);
  const known = loaded.get(name);
  if (known) return known;
  const [exports, filename] = [{}, join(__dirname, name)];
  loaded.set(name, exports);
  const cachedData = hasBytecode ? readFileSync(join(BYTECODE, `${name}.v8`)) : undefined;
  const chunk = new Script(readFileSync(filename, "utf8"), {
    filename,
    cachedData,
  }).runInThisContext() as Chunk;
  chunk(exports, load, filename);
  return exports;
}

load("./program.js");
