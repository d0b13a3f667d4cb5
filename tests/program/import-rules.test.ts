import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "../../src/testing/scratch.ts";

// An import check that reads no files passes everything. This shows that ours can fail.
it("fails on a forbidden import, on a type-only one, and on a cycle", () => {
  const folder = scratchFolder();
  const files = {
    "src/domain/rule.ts": 'import { store } from "../server/store.ts";\nexport const rule = store;',
    "src/server/store.ts":
      'import { rule } from "../domain/rule.ts";\nexport const store = rule;\nexport type Store = 1;',
    "src/web/screen.ts": 'import type { Store } from "../server/store.ts";\nexport type Screen = Store;',
  };
  for (const [path, source] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), source);
  }
  const args = [resolve("node_modules/.bin/depcruise"), "src", "--config", resolve(".dependency-cruiser.js")];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });

  expect(status).not.toBe(0);
  for (const rule of ["domain-imports-inward", "web-imports-inward", "no-cycles"])
    expect(stdout).toContain(rule);
});
