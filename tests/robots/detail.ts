export class DetailRobot {
  constructor(readonly page) {
    this.panel = page.getByRole("complementary", { name: "Task details" });
    this.title = this.panel.getByRole("textbox", { name: "Title" });
    this.notes = this.panel.getByRole("textbox", { name: "Notes" });
    this.shownNotes = this.panel.getByRole("region", { name: "Notes" });
    this.activity = this.panel.getByRole("region", { name: "Activity" });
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

  property(name) {
    return this.panel.getByRole("button", { name: new RegExp(`^${name} `) });
  }

  async addSubtasks(...titles) {
    const field = this.panel.getByRole("textbox", { name: "Add subtask" });
    for (const title of titles) {
      await field.fill(title);
      await field.press("Enter");
    }
  }

  async comment(text) {
    const field = this.panel.getByRole("textbox", { name: "Add a comment" });
    await field.fill(text);
    await field.press("Enter");
  }

  delete() {
    return this.press("Delete");
  }

  close() {
    return this.press(/^(Close|Back)$/);
  }
}
