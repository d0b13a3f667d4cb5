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

  press(name) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  confirm(name) {
    return this.page.getByRole("alertdialog").getByRole("button", { name, exact: true }).click();
  }

  /** Gives the link. */
  async invite() {
    const links = this.page.getByRole("textbox", { name: "Invitation link" });
    const earlier = await links.count();
    await this.press("Invite someone");
    return links.nth(earlier).inputValue();
  }

  /** Gives the link. */
  async resetPassword(name) {
    await this.press(`Reset password of ${name}`);
    return this.page.getByRole("textbox", { name: `Password link for ${name}` }).inputValue();
  }

  async makeToken(label) {
    await this.page.getByRole("textbox", { name: "Token label" }).fill(label);
    await this.press("Make token");
    return this.page.getByRole("textbox", { name: `Token for ${label}` }).inputValue();
  }

  signOut() {
    return this.page.getByRole("button", { name: "Sign out", exact: true }).click();
  }

  expectText(section, text) {
    return expect(this.page.getByRole("region", { name: section })).toContainText(text);
  }
}
