import { expect } from "@playwright/test";

/** Pickers, the command box, and the dialogs that name things. */
export class DialogRobot {
  constructor(readonly page) {
    this.box = page.getByRole("dialog");
    this.options = this.box.getByRole("option");
  }

  choose(name) {
    return this.box.getByRole("option", { name }).first().click();
  }

  press(name) {
    return this.box.getByRole("button", { name, exact: true }).click();
  }

  /** Types into the field that has the focus, and presses Enter. */
  async enter(text) {
    await expect(this.box.locator("input:focus")).toBeVisible();
    await this.page.keyboard.type(text);
    await this.page.keyboard.press("Enter");
  }

  async answer(text) {
    await this.enter(text);
    await expect(this.box).toBeHidden();
  }
}
