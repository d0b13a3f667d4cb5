import { expect, MONDAY, test } from "./fixtures.ts";

test("a Chinese browser gets Chinese, is understood, and keeps its choice of script offline", async ({
  open,
  server,
}) => {
  const app = await open({ locale: "zh-CN", time: MONDAY });
  const { page } = app;
  await page.goto(server.link);
  await page.getByRole("textbox", { name: "用户名" }).fill("家");
  await page.getByRole("textbox", { name: "密码" }).fill("long enough");
  await page.getByRole("button", { name: "创建账号" }).click();
  await app.shell.expectHeading("收件箱");

  const field = page.getByRole("textbox", { name: "添加任务" });
  for (const typed of ["明天下午3点开会", "每周一倒垃圾"]) {
    await field.fill(typed);
    await field.press("Enter");
    await expect(field).toHaveValue("");
  }
  const row = (name) =>
    page.getByRole("listitem").filter({ has: page.getByRole("link", { name, exact: true }) });
  await expect(row("开会")).toContainText("明天 15:00");
  await row("倒垃圾").getByRole("link").click();
  await expect(page.getByRole("button", { name: /重复.*每周一/ })).toBeVisible();

  await page.getByRole("link", { name: "设置" }).click();
  await page.getByRole("combobox", { name: "语言" }).selectOption({ label: "繁體中文" });
  await app.shell.expectHeading("設定");
  await app.readyForOffline();
  await server.stop();
  await page.reload();
  await app.shell.expectHeading("設定");
  await expect(page.locator("html")).toHaveAttribute("lang", "zh-Hant");
});
