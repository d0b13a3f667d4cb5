import { expect } from "@playwright/test";

export class StatisticsRobot {
  constructor(readonly page) {}

  /** Shows a chart as its table, and checks the cells of the row with this heading. */
  async expectRow(chart, heading, cells) {
    const region = this.page.getByRole("region", { name: chart, exact: true });
    await region.getByRole("button", { name: "Show table" }).click();
    const row = region.getByRole("row").filter({ has: this.page.getByRole("rowheader", { name: heading }) });
    await expect(row.getByRole("cell")).toHaveText(cells);
  }

  expectFigure(name, text) {
    return expect(this.page.getByRole("region", { name, exact: true }).getByRole("paragraph")).toHaveText(
      text,
    );
  }
}
