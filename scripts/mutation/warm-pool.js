import { EventEmitter } from "node:events";
import { ThreadsPoolWorker } from "vitest/node";

/** Each run leaves a little in the thread's memory. */
const RUNS_PER_THREAD = 500;

/** Several times what the slowest test needs. It is processor time, so a busy machine makes no difference. */
const MOST_SILENT_SECONDS = 3;

const processorSeconds = () => process.cpuUsage().user / 1e6;

/** A Vitest pool of one thread that outlives a run, with the modules that it has loaded. */
export class WarmPool {
  name = "warm";
  /** Files to load afresh in the next run. */
  stale = new Set();

  /** How many threads were ended for spinning without a word. */
  hangs = 0;

  #thread;
  #lastHeard = 0;
  #watchdog;
  #runs = 0;
  #events;

  /** Vitest starts and stops a worker for each run. Only the first start reaches the thread, and no stop does. */
  createPoolWorker(options) {
    const events = (this.#events = new EventEmitter());
    const answer = (type) =>
      queueMicrotask(() => events.emit("message", { __vitest_worker_response__: true, type }));
    let config, isNew;
    return {
      name: this.name,
      on: (event, listener) => events.on(event, listener),
      off: (event, listener) => events.off(event, listener),
      deserialize: (message) => message,
      start: async () => {
        isNew = this.#runs++ % RUNS_PER_THREAD === 0;
        if (isNew) await this.#replaceThread(options);
      },
      stop: async () => undefined,
      send: (message) => {
        this.#lastHeard = processorSeconds();
        if (message.type === "start") config = message.context.config;
        if (message.type === "start" && !isNew) answer("started");
        else if (message.type === "stop") answer("stopped");
        else if (message.type !== "run") this.#thread?.send(message);
        else {
          this.#thread.send({
            ...message,
            context: { ...message.context, config, invalidates: [...this.stale] },
          });
          this.stale.clear();
          this.#watchdog = setInterval(() => this.#endIfHung(), 250);
        }
      },
    };
  }

  async close() {
    const thread = this.#thread;
    clearInterval(this.#watchdog);
    this.#thread = undefined;
    await thread?.stop();
  }

  #endIfHung() {
    if (processorSeconds() - this.#lastHeard < MOST_SILENT_SECONDS) return;
    this.hangs++;
    this.#runs = 0;
    void this.close();
    this.#events.emit("error", new Error("The thread hangs."));
  }

  async #replaceThread(options) {
    await this.close();
    const thread = (this.#thread = new ThreadsPoolWorker(options));
    await thread.start();
    for (const event of ["message", "error", "exit"]) {
      thread.on(event, (value) => {
        if (thread !== this.#thread) return;
        this.#lastHeard = processorSeconds();
        if (event !== "message") this.#runs = 0;
        if (event !== "message" || value.type === "testfileFinished") clearInterval(this.#watchdog);
        this.#events.emit(event, value);
      });
    }
  }
}
