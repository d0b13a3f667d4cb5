import { expect } from "@playwright/test";

export class ListRobot {
  constructor(readonly page) {
    this.field = page.getByRole("textbox", { name: "Add task" });
    this.rows = page.getByRole("list", { name: "Tasks" });
  }

  async startAdding() {
    const button = this.page.getByRole("button", { name: "Add task" });
    await this.field.or(button).first().waitFor();
    if (!(await this.field.isVisible())) await button.click();
  }

  async stopAdding() {
    if (await this.page.getByRole("dialog", { name: "New task" }).isVisible())
      await this.page.keyboard.press("Escape");
  }

  async add(...titles) {
    await this.startAdding();
    for (const title of titles) {
      await this.field.fill(title);
      await this.field.press("Enter");
      await expect(this.field).toHaveValue("");
    }
    await this.stopAdding();
  }

  async addWithNotes(title, notes) {
    await this.startAdding();
    await this.field.fill(title);
    await this.page.getByRole("button", { name: "Add notes" }).click();
    await this.page.keyboard.type(notes);
    await this.page.getByRole("button", { name: "Add", exact: true }).click();
    await this.stopAdding();
  }

  checkbox(title) {
    return this.rows.getByRole("checkbox", { name: title, exact: true });
  }

  link(title) {
    return this.rows.getByRole("link", { name: title, exact: true });
  }

  tick(title) {
    return this.checkbox(title).click();
  }

  open(title) {
    return this.link(title).click();
  }

  filter(name) {
    return this.page.getByRole("radio", { name });
  }

  show(name) {
    return this.filter(name).check();
  }

  async choose(action) {
    await this.page.getByRole("button", { name: "List actions" }).click();
    await this.page.getByRole("menuitem", { name: action }).click();
  }

  async pullDown() {
    const touch = await this.page.context().newCDPSession(this.page);
    const send = (type, y) =>
      touch.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x: 200, y }] : [] });
    await send("touchStart", 400);
    for (let y = 420; y <= 600; y += 20) await send("touchMove", y);
    await send("touchEnd");
  }

  expectTitles(titles, options) {
    return expect(this.rows.getByRole("link")).toHaveText(titles, options);
  }

  /** Gives the picture that goes with the text. */
  async expectEmpty(heading) {
    await expect(this.page.getByRole("heading", { name: heading })).toBeVisible();
    return this.page.getByTestId("picture").innerHTML();
  }
}
