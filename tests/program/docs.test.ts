import { zipSync } from "fflate";
import { execFile } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { IMPORT_SAMPLES } from "../../src/testing/import-samples.ts";
import { scratchFolder } from "../../src/testing/scratch.ts";
import { codeBlocks } from "../support/docs.ts";
import { Folder } from "../support/folder.ts";
import { environment, PROGRAM } from "../support/program.ts";
import { serving } from "../support/serving.ts";
import { WireDevice } from "../support/wire-device.ts";

/** The shell blocks that are not run here: the page, how the block begins, and why. Every other block is run. */
const NOT_RUN = [
  ["README.md", "npm start", "It installs, and runs these very tests"],
  ["CONTRIBUTING.md", "npm test", "It runs these very tests, and servers that never end"],
  ["docs/api.md", "api()", "package.test.ts runs it"],
  ["docs/postgresql.md", "sudo -u postgres", "It needs root, and the machine's own PostgreSQL"],
  ["docs/postgresql.md", "tickmark backup create", "It needs the machine's own PostgreSQL"],
];

const PAGES = [...readdirSync("."), ...readdirSync("docs").map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith(".md"),
);
const BLOCKS = PAGES.flatMap((page) => codeBlocks(page, "sh").map((script) => ({ page, script })));
const isNamedBy = ([page, start], block) => block.page === page && block.script.startsWith(start);

it.each(NOT_RUN)("leaves out one block of %s that begins with %s", (...entry) => {
  expect(BLOCKS.filter((block) => isNamedBy(entry, block))).toHaveLength(1);
});

it.each(BLOCKS.filter((block) => !NOT_RUN.some((entry) => isNamedBy(entry, block))))(
  "runs the block of $page that is $script",
  async ({ script }) => {
    expect(script, "Name this block in NOT_RUN, with the reason").not.toMatch(
      /^(?!tickmark (?!serve|demo)|\s*(#|$))/m,
    );
    const [cwd, folder] = [aReadersFolder(), new Folder()];
    const { id } = await folder.json("add", "Water the ferns");
    let own = script.replaceAll("8a6f4b10", id.slice(-8));
    if (own.includes("https://tasks.example.org")) {
      const server = await serving();
      writeFileSync(join(cwd, "token.txt"), (await WireDevice.signUp(server)).account.token);
      own = own.replaceAll("https://tasks.example.org", server.url);
    }
    expect(own, "A test reaches no server but its own").not.toMatch(/:\/\/(?!127\.0\.0\.1:)/);

    const env = environment({ PATH: cwd + delimiter + process.env.PATH, TICKMARK_DATA: folder.data });
    expect((await promisify(execFile)("sh", ["-ec", own], { cwd, env })).stdout).not.toBe("");
  },
);

/** Holds the `tickmark` command, and the files that the examples name. */
function aReadersFolder() {
  const folder = scratchFolder();
  const backup = zipSync({ "Home.csv": Buffer.from(IMPORT_SAMPLES.todoist) });
  const files = {
    tickmark: `#!/bin/sh\nexec "${process.execPath}" "${PROGRAM}" "$@"\n`,
    "todoist-backup.zip": backup,
    "backup.zip": backup,
    "Tasks.json": IMPORT_SAMPLES["google-tasks"],
    "chores.csv": "Title,Due\nSweep,03/04/2027\n",
    "errands.csv": "Title\nPost the parcel\n",
  };
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(folder, name), content, { mode: 0o700 });
  return folder;
}
