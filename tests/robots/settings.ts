import { expect } from "@playwright/test";

export class SettingsRobot {
  constructor(readonly page) {}

  theme(name) {
    return this.page.getByRole("radiogroup", { name: "Theme" }).getByRole("radio", { name });
  }

  choose(name, label) {
    return this.page.getByRole("combobox", { name }).selectOption({ label });
  }

  async changePassword(current, next) {
    await this.page.getByRole("textbox", { name: "Current password" }).fill(current);
    await this.page.getByRole("textbox", { name: "New password", exact: true }).fill(next);
    await this.page.getByRole("textbox", { name: "New password again" }).fill(next);
    await this.page.getByRole("button", { name: "Change password" }).click();
  }

  signOut() {
    return this.page.getByRole("button", { name: "Sign out", exact: true }).click();
  }

  expectText(section, text) {
    return expect(this.page.getByRole("region", { name: section })).toContainText(text);
  }
}
