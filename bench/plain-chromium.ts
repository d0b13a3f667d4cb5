import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { chromiumLaunchOptions } from "../scripts/programs.js";

const FLAGS = [
  "--headless --no-sandbox --no-first-run --window-size=1280,800 --remote-debugging-pipe",
  "--disable-background-networking --disable-component-update --disable-extensions --password-store=basic",
].flatMap((line) => line.split(" "));

/**
 * A page whose network nobody inspects. Playwright always does, and Chromium then copies every response
 * for it on the page's main thread, which no user's browser does. It has the few methods that `Rig.open` uses.
 */
export class PlainChromium {
  readonly #messages = new EventEmitter();
  #process;
  #sessionId;
  #sent = 0;

  static async launch(profile, { cookies, initScript }) {
    const page = new PlainChromium();
    page.#start(profile);
    await page.#send("Storage.setCookies", { cookies });
    const { targetId } = await page.#send("Target.createTarget", { url: "about:blank" });
    page.#sessionId = (await page.#send("Target.attachToTarget", { targetId, flatten: true })).sessionId;
    await page.#send("Page.enable");
    await page.#send("Page.addScriptToEvaluateOnNewDocument", { source: initScript });
    return page;
  }

  async goto(url) {
    await Promise.all([this.#next("Page.loadEventFired"), this.#send("Page.navigate", { url })]);
  }

  async evaluate(expression) {
    const reply = await this.#send("Runtime.evaluate", {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (reply.exceptionDetails) throw new Error(reply.result.description);
    return reply.result.value;
  }

  async close() {
    this.#process.kill();
    await once(this.#process, "exit");
  }

  /** Chromium reads descriptor 3 and writes descriptor 4, and each message ends in a NUL. */
  #start(profile) {
    const { executablePath, args } = chromiumLaunchOptions();
    this.#process = spawn(executablePath, [...args, ...FLAGS, `--user-data-dir=${profile}`, "about:blank"], {
      stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"],
      env: { ...process.env, TZ: "Europe/Berlin" },
    });
    let rest = "";
    this.#process.stdio[4].setEncoding("utf8").on("data", (part) => {
      const texts = (rest + part).split("\0");
      rest = texts.pop();
      for (const message of texts.map((text) => JSON.parse(text)))
        this.#messages.emit(String(message.id ?? message.method), message);
    });
  }

  async #next(name) {
    const [message] = await once(this.#messages, name, { signal: AbortSignal.timeout(180_000) });
    return message;
  }

  async #send(method, params = {}) {
    const id = ++this.#sent;
    this.#process.stdio[3].write(`${JSON.stringify({ id, method, params, sessionId: this.#sessionId })}\0`);
    const { result, error } = await this.#next(String(id));
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }
}
