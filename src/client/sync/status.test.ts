import { expect, it } from "vitest";
import { EMPTY_HEAD } from "../replica/records.ts";
import { contentOf, syncStatus } from "./status.ts";

const state = ({ loaded = "everything", unsaved = 0, storageFailed = false, ...head }) => ({
  loaded,
  unsaved,
  storageFailed,
  head: { ...EMPTY_HEAD, ...head },
});
const attention = (trouble) => ({ kind: "attention", trouble, unsent: 0 });

it.each([
  [{ storageFailed: true }, "signedOut", attention("storage")],
  [{ refused: [{}] }, "signedOut", attention("signedOut")],
  [{ refused: [{}] }, "failing", attention("refused")],
  [{}, "failing", attention("failing")],
  [{ outbox: [{}, {}], unsaved: 1 }, "offline", { kind: "offline", unsent: 3 }],
  [{ unsaved: 1 }, "receiving", { kind: "receiving", remaining: 2 }],
  [{ unsaved: 5 }, "sending", { kind: "sending", unsent: 2 }],
  [{ unsaved: 1 }, "sending", { kind: "sending", unsent: 1 }],
  [{ unsaved: 5 }, "online", { kind: "sending", unsent: 5 }],
  [{}, "sending", { kind: "connecting" }],
  [{}, "connecting", { kind: "connecting" }],
  [{}, "online", { kind: "synced" }],
])("with %j and a link that is %s, says %j", (replica, kind, status) => {
  expect(syncStatus(state(replica), { kind, remaining: 2 })).toEqual(status);
});

it.each([
  [{ loaded: "open", filled: true }, "offline", "loading"],
  [{ loaded: "open", storageFailed: true }, "online", "failed"],
  [{ filled: true, storageFailed: true }, "offline", "complete"],
  [{}, "receiving", "loading"],
  [{ storageFailed: true }, "online", "failed"],
  [{}, "offline", "failed"],
  [{}, "signedOut", "failed"],
  [{}, "failing", "failed"],
])("with %j and a link that is %s, takes the content to be %s", (replica, kind, content) => {
  expect(contentOf(state(replica), { kind })).toBe(content);
});
