import { signal } from "@preact/signals-core";
import type { Row } from "../../domain/model/row.ts";
import { ME } from "../../testing/builders.ts";
import { MemoryAccounts } from "../../testing/fakes/memory-accounts.ts";
import { MemoryServer } from "../../testing/fakes/memory-server.ts";
import { TestDevice } from "../../testing/test-device.ts";
import { probe } from "../../testing/test-probe.ts";
import { en } from "../messages/en.ts";
import type { DialogRequest } from "../navigation/dialogs.ts";
import { parseRoute, pathOf } from "../navigation/route.ts";
import { createScope } from "../scope/create-scope.ts";
import type { Effect, Message, Scope } from "../scope/scope.ts";
import { MemoryNotifier } from "./memory-notifier.ts";
import { MemoryStash } from "./memory-stash.ts";

/**
 * Where a view model is tested: a real device and server on fakes, and a probe on the model's effects.
 * It is Monday 21 December 2026, 10:00 in Berlin.
 */
export class Stage {
  readonly effects = probe<Effect>();
  readonly stash = new MemoryStash();
  readonly route = signal(parseRoute("/"));
  readonly dialog = signal<DialogRequest>();
  readonly notifier = new MemoryNotifier();
  readonly accounts: MemoryAccounts;
  readonly #session: Scope;
  #screen = new AbortController();

  private constructor(
    readonly server: MemoryServer,
    readonly device: TestDevice,
  ) {
    const account = { id: ME, name: ME };
    this.accounts = Object.assign(new MemoryAccounts(server), { signedIn: account });
    this.#session = createScope({
      device,
      account,
      accounts: this.accounts,
      notifier: this.notifier,
      language: { offered: ["en"], chosen: null, choose: () => undefined },
      route: this.route,
      dialog: this.dialog,
      stash: this.stash,
      clock: server.clock,
      newId: server.newId,
      text: en,
      signal: new AbortController().signal,
      deviceLocale: () => ({ locale: "en-GB", zone: "Europe/Berlin" }),
      emit: (effect) => {
        if (effect.type === "dialog") return void (this.dialog.value = effect.dialog);
        if (effect.type === "navigate") this.route.value = effect.route;
        this.effects.emit(effect);
      },
    }).scope;
  }

  static async with(...rows: Row[]): Promise<Stage> {
    const stage = await Stage.unopened(...rows);
    await stage.device.open();
    return stage;
  }

  static async unopened(...rows: Row[]): Promise<Stage> {
    const server = new MemoryServer();
    await server.seedUser();
    await server.seed(...rows);
    return new Stage(server, new TestDevice(server));
  }

  get scope(): Scope {
    return { ...this.#session, signal: this.#screen.signal };
  }

  goTo(path: string): void {
    this.route.value = parseRoute(path);
  }

  closeScreen(): void {
    this.#screen.abort();
    this.#screen = new AbortController();
  }

  anotherDevice(): Promise<TestDevice> {
    return new TestDevice(this.server).open();
  }

  async nextMessage(): Promise<Message> {
    const effect = await this.effects.next();
    if (effect.type === "message") return effect;
    throw new Error(`Expected a message, and got ${JSON.stringify(effect)}`);
  }

  async nextPath(): Promise<string> {
    const effect = await this.effects.next();
    if (effect.type === "navigate") return pathOf(effect.route);
    throw new Error(`Expected a navigation, and got ${JSON.stringify(effect)}`);
  }
}
