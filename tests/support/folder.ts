import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { scratchFolder } from "../../src/testing/scratch.ts";
import { tickmark } from "./program.ts";

/** A data folder, as a person in Berlin uses it from the command line. */
export class Folder {
  constructor(readonly data = scratchFolder()) {}

  run(args, options = {}) {
    return tickmark(["--data", this.data, ...args], { env: { TZ: "Europe/Berlin" }, ...options });
  }

  /** For a command that must succeed, and has nothing to warn of. */
  async text(...args) {
    const { status, stdout, stderr } = await this.run(args);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return stdout;
  }

  async json(...args) {
    return JSON.parse(await this.text(...args, "--json"));
  }

  async titles(...query) {
    return (await this.json("list", ...query)).map(({ title }) => title);
  }

  file(name, content) {
    writeFileSync(join(this.data, name), content);
    return join(this.data, name);
  }
}
