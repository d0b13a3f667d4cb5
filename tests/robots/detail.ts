export class DetailRobot {
  constructor(readonly page) {
    this.panel = page.getByRole("complementary", { name: "Task details" });
    this.title = this.panel.getByRole("textbox", { name: "Title" });
    this.notes = this.panel.getByRole("textbox", { name: "Notes" });
    this.checkbox = this.panel.getByRole("checkbox").first();
    this.error = this.panel.getByRole("alert");
  }

  press(name) {
    return this.panel.getByRole("button", { name, exact: true }).click();
  }

  async edit({ title, notes }) {
    await this.press("Edit");
    if (title !== undefined) await this.title.fill(title);
    if (notes !== undefined) await this.notes.fill(notes);
    await this.press("Save");
  }

  delete() {
    return this.press("Delete");
  }

  close() {
    return this.press(/^(Close|Back)$/);
  }
}
