// npm run bench [-- NAME...] runs the benchmarks, and prints the table in docs/performance.md.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { buildIfNeeded } from "../scripts/prepare.js";
import { RUNS } from "./measure.ts";

const all = readdirSync(new URL("suites", import.meta.url)).map((file) => file.replace(/\.ts$/, ""));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark named "${unknown}". There are: ${all.join(", ")}.`);
  process.exit(2);
}

buildIfNeeded();
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node.js ${process.versions.node}; medians of ${RUNS}\n`,
);
console.log("| Work | Target | Measured | Holds |\n| --- | --- | --- | --- |");
for (const name of chosen) {
  const folder = mkdtempSync(join(tmpdir(), "tickmark-bench-"));
  try {
    // A suite is an async generator of rows, and keeps its files in the folder.
    const { default: suite } = await import(`./suites/${name}.ts`);
    for await (const { work, target, measured, holds } of suite(folder)) {
      console.log(
        `| ${work} | ${target} | ${measured} | ${holds === undefined ? "" : holds ? "yes" : "**no**"} |`,
      );
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
