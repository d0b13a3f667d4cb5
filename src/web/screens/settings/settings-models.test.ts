import { describe, expect, it } from "vitest";
import { ME } from "../../../testing/builders.ts";
import { Stage } from "../../testing/stage.ts";
import { PasswordModel } from "./password-model.ts";
import { PreferencesModel } from "./preferences-model.ts";

it("applies a preference at once, and can leave it to the browser again", async () => {
  const { scope } = await Stage.with();
  const model = new PreferencesModel(scope);
  model.choose({ hourCycle: 12 });
  model.choose({ theme: "dark" });
  expect(model.state.value).toMatchObject({ hourCycle: 12, theme: "dark", firstDay: null });
  expect(scope.calendar.value.time("17:30")).toMatch(/^5:30\spm$/);

  model.choose({ hourCycle: null });
  expect(scope.calendar.value.time("17:30")).toBe("17:30");
});

describe("changing the password", () => {
  async function fillIn(fields) {
    const stage = await Stage.with();
    const model = new PasswordModel(stage.scope);
    const typed = { current: "me-password", next: "a better one", repeated: "a better one", ...fields };
    for (const [field, value] of Object.entries(typed)) model.type(field, value);
    return { stage, model, typed };
  }

  it("happens once for two presses, says so, and clears the form", async () => {
    const { stage, model } = await fillIn();
    await Promise.all([model.submit(), model.submit()]);

    expect((await stage.nextMessage()).text).toBe("Password changed");
    expect(model.state.value).toEqual({ current: "", next: "", repeated: "", isBusy: false });
    expect((await stage.accounts.signIn({ name: ME, password: "a better one" })).ok).toBe(true);
  });

  it.each([
    [{ current: "guess" }, "That is not your current password."],
    [{ repeated: "a bitter one" }, "The two new passwords are not the same."],
    [{ next: "short", repeated: "short" }, "A password has 8 to 1,024 characters."],
  ])("explains %j, and keeps what was typed", async (fields, error) => {
    const { model, typed } = await fillIn(fields);
    await model.submit();

    expect(model.state.value).toEqual({ ...typed, error, isBusy: false });
  });

  it("says that it needs the server", async () => {
    const { stage, model } = await fillIn();
    stage.accounts.offline = true;
    await model.submit();

    expect(model.state.value.error).toContain("Can't reach the server");
  });
});
