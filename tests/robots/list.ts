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

  async paste(text) {
    await this.field.focus();
    await this.page.context().grantPermissions(["clipboard-write"]);
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press("ControlOrMeta+v");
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

  async choose(action, menu = "List actions") {
    await this.page.getByRole("button", { name: menu }).click();
    const named = (role) => this.page.getByRole(role, { name: action, exact: true });
    await named("menuitem").or(named("menuitemradio")).click();
  }

  row(title) {
    return this.rows
      .getByRole("listitem")
      .filter({ has: this.page.getByRole("link", { name: title, exact: true }) });
  }

  heading(name) {
    return this.rows.getByRole("heading", { name, exact: true });
  }

  /** Headings as "# Name", and tasks with a ">" for each level that they are nested. */
  expectOutline(lines) {
    const read = () =>
      this.rows.locator("h2, a").evaluateAll((elements) =>
        elements.map((element) => {
          const depth = Number(getComputedStyle(element).getPropertyValue("--depth"));
          return (element.tagName === "H2" ? "# " : ">".repeat(depth)) + element.textContent;
        }),
      );
    return expect.poll(read).toEqual(lines);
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
