import { expect } from "@playwright/test";

export class StatisticsRobot {
  constructor(readonly page) {}

  expectFigure(name, text) {
    return expect(this.page.getByRole("region", { name, exact: true }).getByRole("paragraph")).toHaveText(
      text,
    );
  }
}
