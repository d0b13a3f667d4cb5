import { strykerPlugins as stockPlugins } from "@stryker-mutator/vitest-runner";
import { dirname, relative, resolve } from "node:path";
import { WarmPool } from "./warm-pool.js";

const [stock] = stockPlugins;

/**
 * Stryker's Vitest runner, made quick enough for thousands of mutants. Left alone, it starts a thread and loads every
 * module for each one. This keeps the thread, and tries one test file at a time, the likeliest killer first.
 */
class WarmRunner {
  #pool = new WarmPool();
  #runner;
  #graph;
  /** By source file, the test file that killed its latest mutant. */
  #killers = new Map();

  constructor(runner) {
    this.#runner = runner;
  }

  capabilities() {
    return this.#runner.capabilities();
  }

  async init() {
    await this.#runner.init();
    Object.assign(this.#runner.ctx.getRootProject().config, {
      pool: this.#pool.name,
      poolRunner: this.#pool,
    });
  }

  dryRun(options) {
    return this.#runner.dryRun(options);
  }

  async mutantRun(options) {
    const source = options.sandboxFileName;
    // A static mutant acts while its module loads, so that module and all above it load again, before and after.
    const reloaded = options.mutantActivation === "static" ? await this.#importersOf(source) : [];
    const markStale = () => reloaded.forEach((file) => this.#pool.stale.add(file));
    // An id is a file, "#", and a pattern for the test's name, so one with no name runs the whole file.
    const ids = options.testFilter ?? reloaded.filter(isTest).map((file) => `${relative(".", file)}#`);
    markStale();
    try {
      let nrOfTests = 0;
      for (const file of this.#likeliestFirst(source, new Set(ids.map(fileOf)))) {
        const result = await this.#runFile({
          ...options,
          testFilter: ids.filter((id) => fileOf(id) === file),
        });
        nrOfTests += result.nrOfTests ?? 0;
        if (result.status === "survived") continue;
        this.#killers.set(source, file);
        return { ...result, nrOfTests };
      }
      return { status: "survived", nrOfTests };
    } finally {
      markStale();
    }
  }

  async dispose() {
    await this.#runner.dispose();
    await this.#pool.close();
  }

  async #runFile(options) {
    const { hangs } = this.#pool;
    const result = await this.#runner.mutantRun(options);
    if (this.#pool.hangs > hangs) return { status: "timeout", reason: "It spins without end." };
    // The stock runner looks only at tests, and so misses a file that fails before it has any.
    const [error] = this.#runner.ctx.state.getFiles().flatMap((file) => file.result?.errors ?? []);
    return result.status === "survived" && error
      ? { status: "killed", killedBy: [], failureMessage: error.message }
      : result;
  }

  #likeliestFirst(source, files) {
    const distance = (file) => {
      if (file === this.#killers.get(source)) return -2;
      if (resolve(file) === source.replace(/\.ts$/, ".test.ts")) return -1;
      return relative(dirname(source), file).split("/").length;
    };
    return [...files].sort((a, b) => distance(a) - distance(b));
  }

  /** The file, and all that import it at any remove. */
  async #importersOf(source) {
    this.#graph ??= await this.#loadGraph();
    const modules = new Set(this.#graph.getModulesByFile(source));
    for (const { importers } of modules) for (const importer of importers) modules.add(importer);
    return Array.from(modules, ({ file }) => file);
  }

  /** Vite knows only of the imports that it has followed, and this process may have run few tests so far. */
  async #loadGraph() {
    const project = this.#runner.ctx.getRootProject();
    const { ssr } = project.vite.environments;
    const urls = new Set((await project.globTestFiles()).testFiles);
    for (const url of urls) {
      const { deps } = await ssr.transformRequest(url);
      for (const dep of deps) if (dep.startsWith("/src/")) urls.add(dep);
    }
    return ssr.moduleGraph;
  }
}

const isTest = (file) => file.endsWith(".test.ts");
const fileOf = (testId) => testId.slice(0, testId.indexOf("#"));

const factory = (injector) => new WarmRunner(injector.injectFunction(stock.factory));
factory.inject = ["$injector"];

export const strykerPlugins = [{ kind: stock.kind, name: "warm-vitest", factory }];
