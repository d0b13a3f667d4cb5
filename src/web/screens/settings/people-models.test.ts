import { describe, expect, it } from "vitest";
import { authenticate, issueCredential } from "../../../server/accounts/credentials.ts";
import { ME } from "../../../testing/builders.ts";
import { settled } from "../../../testing/virtual-clock.ts";
import { Stage } from "../../testing/stage.ts";
import { CredentialsModel } from "./credentials-model.ts";
import { NewTokenModel } from "./new-token-model.ts";
import { PeopleModel } from "./people-model.ts";

const OFFLINE = "You're offline. This needs a connection to the server.";
const other = { id: "other", name: "other" };

describe("people", () => {
  async function opened(stage) {
    const model = new PeopleModel(stage.scope);
    await settled();
    return model;
  }

  it("shows a link once, and lists it until it is revoked", async () => {
    const stage = await Stage.with();
    const first = await opened(stage);
    await Promise.all([first.makeLink(), first.makeLink()]);
    expect(first.state.value.value.links).toMatchObject([
      { name: "Invitation link", path: expect.stringMatching(/^\/join#.+/) },
    ]);

    stage.closeScreen();
    const later = await opened(stage);
    const [link] = later.state.value.value.links;
    expect(link.path).toBeUndefined();
    await later.revokeLink(link.id);
    expect(await stage.nextMessage()).toMatchObject({ text: "Link revoked" });
    expect(later.state.value.value.links).toEqual([]);
  });

  it("removes a person, and their password link with them", async () => {
    const stage = await Stage.with();
    await stage.server.seedUser("other");
    const model = await opened(stage);
    await model.makeLink(other);
    expect(model.state.value.value.links).toMatchObject([{ name: "Password link for other" }]);

    await model.remove(other);
    expect(await stage.nextMessage()).toMatchObject({ text: "Removed other" });
    expect(model.state.value.value).toMatchObject({ people: [{ id: ME }], links: [] });
  });

  it("is only for the administrator", async () => {
    const stage = await Stage.with();
    await stage.server.seedUser("other");
    stage.accounts.signedIn = other;

    expect((await opened({ scope: { ...stage.scope, userId: "other" } })).state.value.isAdmin).toBe(false);
  });

  it("says so when the server is out of reach", async () => {
    const stage = await Stage.with();
    const model = await opened(stage);
    stage.accounts.offline = true;
    await model.makeLink();

    expect(await stage.nextMessage()).toMatchObject({ isError: true });
    expect(model.state.value).toEqual({ isAdmin: true, error: OFFLINE });
  });
});

it("lists this device first, and signs another out", async () => {
  const stage = await Stage.with();
  await issueCredential(stage.server, ME, "session", "");
  await stage.accounts.signIn({ name: ME, password: "me-password" });
  const model = new CredentialsModel(stage.scope, "session");
  await settled();
  const rows = model.state.value.value;
  expect(rows.map(({ detail }) => detail)).toEqual(["This device", "Last used: Today, 10:00"]);

  await model.revoke(rows[1]);
  expect(await stage.nextMessage()).toMatchObject({ text: "Signed out Unknown browser" });
  expect(model.state.value.value).toEqual([rows[0]]);
});

it("makes a token that is shown until dismissed, and keeps the label after a failure", async () => {
  const stage = await Stage.with();
  const list = new CredentialsModel(stage.scope, "token");
  const model = new NewTokenModel(stage.scope, list.refresh);
  model.type("Script");
  stage.accounts.offline = true;
  await model.submit();
  expect(model.state.value).toEqual({
    label: "Script",
    error: expect.stringContaining("Can't reach the server"),
  });

  stage.accounts.offline = false;
  await model.submit();
  expect(await authenticate(stage.server, "token", model.state.value.made.token)).toBeDefined();
  expect(list.state.value.value).toMatchObject([{ name: "Script", detail: "Made: Today, 10:00" }]);
  model.dismiss();
  expect(model.state.value).toEqual({ label: "" });
});
