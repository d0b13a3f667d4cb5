import { expect } from "@playwright/test";
import { DetailRobot } from "./detail.ts";
import { DialogRobot } from "./dialog.ts";
import { EntranceRobot } from "./entrance.ts";
import { Hand } from "./hand.ts";
import { ListRobot } from "./list.ts";
import { SettingsRobot } from "./settings.ts";
import { ShellRobot } from "./shell.ts";
import { StatisticsRobot } from "./statistics.ts";
import { TrashRobot } from "./trash.ts";

/** One tab of the app. A journey speaks to it through a robot for each screen. */
export class App {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.entrance = new EntranceRobot(page);
    this.shell = new ShellRobot(page);
    this.list = new ListRobot(page);
    this.detail = new DetailRobot(page);
    this.statistics = new StatisticsRobot(page);
    this.settings = new SettingsRobot(page);
    this.trash = new TrashRobot(page);
    this.dialog = new DialogRobot(page);
    this.hand = new Hand(page);
  }

  async visit(path = "/") {
    await this.page.goto(this.url + path);
    return this;
  }

  async setUp(link) {
    await this.page.goto(link);
    await this.entrance.createAccount();
    await this.shell.expectSync("Synced");
    return this;
  }

  async signIn(name, password) {
    await this.visit();
    await this.entrance.signIn(name, password);
    await this.shell.expectSync("Synced");
    return this;
  }

  async anotherTab() {
    return new App(await this.page.context().newPage(), this.url).visit();
  }

  /** Waits until the service worker holds the app. */
  async readyForOffline() {
    await this.page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));
  }

  expectPath(path) {
    return expect(this.page).toHaveURL(path instanceof RegExp ? path : this.url + path);
  }

  closeBrowser() {
    return this.page.context().close();
  }
}
