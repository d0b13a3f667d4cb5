import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { quiet, Rig } from "../browser.ts";
import { alternate, ms, percentile, times } from "../measure.ts";

const SAMPLES = 20;

/** Each is a function of a counter, run in the page. It prepares an action, and gives the function that does it. */
const ACTIONS = {
  tick: `() => {
    const box = document.querySelector("[data-task] input:not(:checked)") ?? document.querySelector("[data-task] input");
    return () => box.click();
  }`,
  add: `(n) => {
    const field = document.querySelector("main textarea");
    type(field, "Collect the parcel " + n + " tomorrow p2");
    return () => field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true, cancelable: true }));
  }`,
  search: `(n) => () => type(document.querySelector("input[type=search]"), ["renew the pa", "book train t"][Math.floor(n / 10) % 2].slice(0, (n % 10) + 1))`,
  view: `(n) => () => document.querySelectorAll("nav a")[[1, 2, 6, 4, 7, 0, 8, 9, 10, 11][n % 10]].click()`,
};
const PAGES = { tick: "/inbox", add: "/inbox", search: "/search", view: "/inbox" };

/** The handlers, React's render, and the style and layout that follow. */
const sample = (action) => `(async () => {
  const type = (field, text) => {
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), "value").set.call(field, text);
    field.dispatchEvent(new Event("input", { bubbles: true }));
  };
  const rest = () => new Promise((resolve) => setTimeout(() => requestIdleCallback(resolve), 120));
  const durations = [];
  for (let n = 0; n < ${SAMPLES}; n++) {
    const act = (${action})(n);
    await rest();
    const start = performance.now();
    act();
    for (let turn = 0; turn < 10; turn++) await null;
    document.body.offsetHeight;
    durations.push(performance.now() - start);
    if (${action === ACTIONS.tick}) await rest().then(() => document.querySelector("[role=status] button").click());
  }
  return durations;
})()`;

const SCROLL = `(async () => {
  const scroller = document.querySelector("main [data-scrolls]");
  const sizes = [];
  marks.longTasks.length = 0;
  for (let step = 0; step < 240; step++) {
    // Runs of a fast flick, with jumps between them, so that the whole length is visited.
    scroller.scrollTop = step % 30 === 0 ? (step / 240) * scroller.scrollHeight : scroller.scrollTop + 120;
    await new Promise(requestAnimationFrame);
    sizes.push(document.querySelectorAll("main *").length);
  }
  return { longest: Math.max(0, ...marks.longTasks), first: Math.max(...sizes.slice(0, 120)), last: Math.max(...sizes.slice(120)) };
})()`;

export default async function* (folder) {
  const rig = await Rig.with(folder, [0, 1000, 10_000, 100_000]);
  try {
    const pages = {};
    for (const size of Object.keys(rig.accounts)) pages[size] = await rig.filledBrowser(size);
    const each = (sizes, work) =>
      alternate(Object.fromEntries(sizes.map((size) => [size, () => work(pages[size])])));

    const opening = await each([0, 10_000, 100_000], async (page) => {
      await page.goto("about:blank");
      const { rows } = await rig.open(page);
      await quiet(page);
      return rows;
    });
    for (const [size, limit] of [
      [10_000, 1.5],
      [100_000, 2],
    ]) {
      const ratio = opening[size] / opening[0];
      yield {
        work: `Open from disk, ${size.toLocaleString("en")} tasks`,
        target: `≤ ${limit}× an empty account`,
        measured: `${times(ratio)} (${ms(opening[size])}; ${ms(opening[0])})`,
        holds: ratio <= limit,
      };
    }

    const loaded = await pages[10_000].evaluate(
      `performance.getEntriesByType("resource").filter(({ startTime }) => startTime < marks.drawn).map(({ name }) => new URL(name).pathname).filter((path) => path.endsWith(".js"))`,
    );
    const kilobytes =
      loaded.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/web${path}`)).length, 0) / 1000;
    yield {
      work: "First screen's JavaScript",
      target: "≤ 200 KB gzipped",
      measured: `${kilobytes.toFixed(0)} KB`,
      holds: kilobytes <= 200,
    };

    for (const [name, work] of Object.entries({
      tick: "Tick",
      add: "Add",
      view: "Switch view",
      search: "A search keystroke",
    })) {
      const sizes = ["tick", "add"].includes(name) ? [1000, 100_000] : [100_000];
      for (const size of sizes) await rig.open(pages[size], PAGES[name]).then(() => quiet(pages[size]));
      const p95 = await each(sizes, async (page) =>
        percentile(await page.evaluate(sample(ACTIONS[name])), 0.95),
      );
      yield {
        work: `${work} at 100,000, p95`,
        target: "≤ 16 ms",
        measured: ms(p95[100_000]),
        holds: p95[100_000] <= 16,
      };
      const ratio = p95[100_000] / p95[1000];
      if (sizes.length > 1)
        yield {
          work: `${work}, beside 1,000 tasks`,
          target: "≤ 1.5×",
          measured: `${times(ratio)} (${ms(p95[1000])} at 1,000)`,
          holds: ratio <= 1.5,
        };
    }

    const devtools = await pages[100_000].context().newCDPSession(pages[100_000]);
    await devtools.send("HeapProfiler.collectGarbage");
    const megabytes = (await devtools.send("Runtime.getHeapUsage")).usedSize / 1e6;
    yield {
      work: "Heap at 100,000, after searching",
      target: "≤ 200 MB",
      measured: `${megabytes.toFixed(0)} MB`,
      holds: megabytes <= 200,
    };

    await rig.open(pages[100_000], "/all").then(() => quiet(pages[100_000]));
    const { longest, first, last } = (await each([100_000], (page) => page.evaluate(SCROLL)))[100_000];
    yield {
      work: "Scrolling 10,000 rows",
      target: "No task over 50 ms; the DOM does not grow",
      measured: `${longest === 0 ? "None" : `Longest ${ms(longest)}`}; at most ${first} elements in the first half, ${last} in the second`,
      holds: longest === 0 && last < 1.25 * first,
    };
  } finally {
    await rig.close();
  }
}
