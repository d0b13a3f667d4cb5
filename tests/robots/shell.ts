import { expect } from "@playwright/test";

export class ShellRobot {
  constructor(readonly page) {
    this.navigation = page.getByRole("navigation", { name: "Main" });
    this.message = page.getByRole("status");
    this.sync = page.getByRole("button", { name: /^Sync status/, includeHidden: true });
  }

  /** On a phone, the sidebar is a drawer that has to be opened. */
  async showNavigation() {
    await this.sync.waitFor({ state: "attached" });
    if (!(await this.navigation.isVisible()))
      await this.page.getByRole("button", { name: "Open navigation" }).click();
  }

  async goTo(name) {
    await this.showNavigation();
    await this.link(name).click();
  }

  link(name) {
    return this.navigation.getByRole("link", { name: new RegExp(`^${name}( \\d+ open|$)`) });
  }

  async press(name) {
    await this.showNavigation();
    await this.navigation.getByRole("button", { name }).click();
  }

  expectHeading(name) {
    return expect(this.page.getByRole("heading", { level: 1 })).toHaveText(name);
  }

  expectSync(state, options) {
    return expect(this.sync).toHaveText(state, options);
  }

  expectMessage(text) {
    return expect(this.message.getByRole("paragraph")).toHaveText([text]);
  }

  async undo(text) {
    await this.expectMessage(text);
    await this.message.getByRole("button", { name: "Undo" }).click();
    await this.expectMessage("Undone");
  }

  retry() {
    return this.message.getByRole("button", { name: "Retry" }).click();
  }
}
