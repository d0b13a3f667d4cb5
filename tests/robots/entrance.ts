import { expect } from "@playwright/test";

export const NAME = "home";
export const PASSWORD = "long enough";

export class EntranceRobot {
  constructor(readonly page) {}

  createAccount(name = NAME, password = PASSWORD) {
    return this.#submit(name, password, "Create account");
  }

  signIn(name = NAME, password = PASSWORD) {
    return this.#submit(name, password, "Sign in");
  }

  /** Opens an invitation's link, and makes an account with it. */
  async join(link, name, password = PASSWORD) {
    await this.page.goto(link);
    await this.createAccount(name, password);
  }

  async resetPassword(link, password) {
    await this.page.goto(link);
    await this.page.getByRole("textbox", { name: "Password" }).fill(password);
    await this.page.getByRole("button", { name: "Set password" }).click();
  }

  expectText(text) {
    return expect(this.page.getByRole("main")).toContainText(text);
  }

  async #submit(name, password, button) {
    await this.page.getByRole("textbox", { name: "Name" }).fill(name);
    await this.page.getByRole("textbox", { name: "Password" }).fill(password);
    await this.page.getByRole("button", { name: button }).click();
  }
}
