import { expect, test } from "./fixtures.ts";

test("Connect an app gives steps, and an address, name and token that a CalDAV client can use", async ({
  app: { page, shell },
}) => {
  await shell.goTo("Settings");
  const section = page.getByRole("region", { name: "Connect an app" });
  await section.getByRole("button", { name: "Thunderbird" }).click();
  await expect(section.getByRole("listitem").first()).toContainText("New Calendar");
  await expect(page.getByRole("region", { name: "Tokens" })).toContainText("Thunderbird");

  const [address, name, token] = await Promise.all(
    ["Address", "User name", "Password"].map((label) =>
      section.getByRole("textbox", { name: label }).inputValue(),
    ),
  );
  const reply = await fetch(address, {
    method: "PROPFIND",
    headers: { depth: "0", authorization: `Basic ${btoa(`${name}:${token}`)}` },
  });
  expect(reply.status).toBe(207);
});
