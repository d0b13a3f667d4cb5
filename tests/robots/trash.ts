import { expect } from "@playwright/test";

export class TrashRobot {
  constructor(readonly page) {
    this.rows = page.getByRole("list", { name: "Deleted tasks and lists" });
    this.question = page.getByRole("alertdialog");
  }

  restore(name) {
    return this.rows.getByRole("button", { name: `Restore ${name}`, exact: true }).click();
  }

  async deleteForever(name) {
    await this.rows.getByRole("button", { name: `Delete forever: ${name}`, exact: true }).click();
    await this.question.getByRole("button", { name: "Delete forever" }).click();
  }

  async empty() {
    await this.page.getByRole("button", { name: "Empty trash" }).click();
    await this.question.getByRole("button", { name: "Empty trash" }).click();
  }

  expectNames(names) {
    return expect(this.rows.getByRole("heading")).toHaveText(names);
  }

  expectEmpty() {
    return expect(this.page.getByRole("heading", { name: "The trash is empty" })).toBeVisible();
  }
}
