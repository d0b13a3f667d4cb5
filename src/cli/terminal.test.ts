import { expect, it } from "vitest";
import { VirtualClock } from "../testing/virtual-clock.ts";
import { Terminal } from "./terminal.ts";

const HOSTILE = "a\u001b[2Jb\u009bc\u202ed\u2066e\rf\u0007g\u007f";
const SHOWN = "a�[2Jb�c�d�e�f�g�";

function aTerminal({ isTTY = true, env = {} } = {}) {
  const output = () => ({
    isTTY,
    columns: 40,
    text: "",
    write(text) {
      this.text += text;
    },
  });
  const [stdout, stderr, clock] = [output(), output(), new VirtualClock()];
  return { stdout, stderr, clock, terminal: new Terminal({ stdin: {}, stdout, stderr, env }, clock) };
}

it("lets no control character through, in a result, a note or a file", () => {
  const { terminal, stdout, stderr } = aTerminal();
  terminal.print([{ text: HOSTILE }]);
  terminal.printFile(HOSTILE);
  terminal.note(HOSTILE);

  expect([stdout.text, stderr.text]).toEqual([`${SHOWN}\n${SHOWN}`, `${SHOWN}\n`]);
});

it("keeps the exact value in JSON, as escapes", () => {
  const { terminal, stdout } = aTerminal();
  terminal.printJson(HOSTILE);

  expect(stdout.text).toMatch(/^[ -~]+\n$/);
  expect(JSON.parse(stdout.text)).toBe(HOSTILE);
});

it("writes a file exactly when it goes to a pipe", () => {
  const { terminal, stdout } = aTerminal({ isTTY: false });
  terminal.printFile(HOSTILE);

  expect(stdout.text).toBe(HOSTILE);
});

it.each([
  [{}, "\u001b[31mlate\u001b[0m\n"],
  [{ isTTY: false }, "late\n"],
  [{ env: { NO_COLOR: "1" } }, "late\n"],
  [{ env: { TERM: "dumb" } }, "late\n"],
])("given %j, prints red text as %j", (options, printed) => {
  const { terminal, stdout } = aTerminal(options);
  terminal.print([{ text: "late", style: "red" }]);

  expect(stdout.text).toBe(printed);
});

it("shows a bar once work has gone on for a while, and clears it before a result", async () => {
  const { terminal, stderr, clock } = aTerminal();
  terminal.progress("Importing", 1, 4);
  expect(stderr.text).toBe("");

  await clock.advance(1000);
  terminal.progress("Importing", 2, 4);
  terminal.print("Done");
  expect(stderr.text).toBe(`\r\u001b[KImporting ${"█".repeat(12)}${"░".repeat(12)}  50%\r\u001b[K`);
});

it("shows no bar in a log", async () => {
  const { terminal, stderr, clock } = aTerminal({ isTTY: false });
  await clock.advance(1000);
  terminal.progress("Importing", 2, 4);

  expect(stderr.text).toBe("");
});
