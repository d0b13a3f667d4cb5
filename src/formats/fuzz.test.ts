import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { ME } from "../testing/builders.ts";
import { HERE, ImportBench, read, tryToRead } from "../testing/import-bench.ts";
import { IMPORT_SAMPLES } from "../testing/import-samples.ts";
import { seeded } from "../testing/seeded.ts";
import { IMPORT_FORMATS } from "./bundle.ts";
import { EXPORT_FORMATS, exportAll } from "./export.ts";
import { describeProblem } from "./words.ts";

const bytesOf = (text) => new TextEncoder().encode(text);

/** A file is refused in words, or an account takes it in and can be exported afterwards. */
function survives(content, options) {
  const reading = tryToRead(content, options);
  if (!reading.ok) return void expect(describeProblem(reading.error)).toMatch(/^(?!.*\bundefined\b).+\.$/s);
  const account = new ImportBench();
  const { counts } = account.import(reading.value);
  expect(counts.tasks).toBe(reading.value.bundle.tasks.length);
  for (const format of EXPORT_FORMATS) exportAll(format, { rows: account, userId: ME, here: HERE });
}

const AWKWARD = [
  ...["", " ", "\n", "\r", "\t", '"', ",", ";", ":", "=", "\\", "[", "{", "}", "@", "\ud800", "😀", "超市"],
  ...["0", "-1", "99", "1e400", "9".repeat(20), "0000", "0001", "9999", "__proto__", "constructor"],
  ...[
    "0000-01-01",
    "0001-01-01T00:00:00+2359",
    "9999-12-31",
    "9999-12-31T23:59:59-1200",
    "9999-12-29T23:00:00Z",
  ],
  ...["00000101T000000", "00000101T000000Z", "99991231", "99991231T235959", "99991229T230000Z", "20270230"],
  ...["Pacific/Kiritimati", "Etc/GMT+12", "Mars/Olympus", "europe/berlin", "+01:00", "P9999W", "-P99999D"],
  ...["FREQ=YEARLY;INTERVAL=999", "FREQ=SECONDLY", "in 9999 years", "every 999 years", "x".repeat(2100)],
];
const awkward = fc.constantFrom(...AWKWARD);

/** Replaces some pieces of a text. The pattern says what a piece is. */
const withPiecesChanged = (text, piece) => {
  const pieces = text.match(piece);
  const change = fc.tuple(fc.nat(pieces.length - 1), fc.oneof(awkward, awkward, fc.constantFrom(...pieces)));
  return fc
    .array(change, { minLength: 1, maxLength: 4 })
    .map((changes) => Object.assign([...pieces], Object.fromEntries(changes)).join(""));
};

/** Replaces some values, at any depth, with others of any type. */
const withValuesChanged = (text) => {
  let count = 0;
  JSON.parse(text, (_, value) => (count++, value));
  const odd = fc.constantFrom(null, true, -1, 1e300, 253402000000000, [], [[]], { toString: 1, valueOf: 1 });
  const change = fc.tuple(fc.nat(count - 2), fc.oneof(awkward, odd, fc.jsonValue({ maxDepth: 1 })));
  return fc.array(change, { minLength: 1, maxLength: 3 }).map((changes) => {
    const values = new Map(changes);
    let at = -1;
    return JSON.stringify(JSON.parse(text, (_, value) => (values.has(++at) ? values.get(at) : value)));
  });
};

const withBytesChanged = (bytes) =>
  fc
    .array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 })
    .map((changes) => Object.assign(bytes.slice(), Object.fromEntries(changes)));

describe.each(IMPORT_FORMATS)("%s", (format) => {
  const sample = IMPORT_SAMPLES[format];

  it("reads the sample that is damaged below", () => {
    const reading = read(sample);
    expect(reading.format).toBe(format);
    expect(new ImportBench().import(reading).counts.tasks).toBeGreaterThan(1);
  });

  it("survives a damaged file", () => {
    const damaged = fc.oneof(
      {
        weight: 4,
        arbitrary: /^[[{]/.test(sample)
          ? withValuesChanged(sample)
          : withPiecesChanged(sample, /[^,\n]+|[^]/g),
      },
      { weight: 4, arbitrary: withPiecesChanged(sample, /[\w/]+|[^]/g) },
      withPiecesChanged(sample, /.*\n?/g),
      withBytesChanged(bytesOf(sample)),
      fc.nat(sample.length).map((length) => sample.slice(0, length)),
    );
    fc.assert(
      fc.property(damaged, (file) => survives(file)),
      seeded(15),
    );
  });
});

it("survives any bytes, whatever format they are said to be in", () => {
  const file = fc.oneof(fc.uint8Array({ maxLength: 200 }), fc.string({ unit: awkward }));
  const format = fc.constantFrom(undefined, ...IMPORT_FORMATS);
  fc.assert(
    fc.property(file, format, (content, format) => survives(content, { format })),
    seeded(30),
  );
});

it("survives a damaged ZIP", () => {
  const zip = zipSync({ "Home.txt": bytesOf(IMPORT_SAMPLES.todotxt) }, { mtime: "2026-12-01T10:00" });
  fc.assert(
    fc.property(withBytesChanged(zip), (file) => survives(file)),
    seeded(15),
  );
});

it("refuses JSON that is nested deeper than any app writes", () => {
  const notes = "[".repeat(20_000) + "]".repeat(20_000);

  expect(describeProblem(tryToRead(`[{"uuid":"a","description":${notes}}]`).error)).toBe(
    "The file cannot be read. It is nested too deeply.",
  );
});

it.each([
  ["TZID=Local:20270124T090000", "TZID=Local:00000101T000000", "Sand", "0000-01-01T00:00"],
  ["Berlin:20270124T090000", "Berlin:99991231T090000", "Paint", "9999-12-31T09:00[Europe/Berlin]"],
])("keeps a start at the calendar's end, where %s becomes %s", (usual, extreme, title, start) => {
  const { tasks } = read(IMPORT_SAMPLES.ics.replaceAll(usual, extreme)).bundle;

  expect(tasks.find((task) => task.title === title).start).toBe(start);
});
