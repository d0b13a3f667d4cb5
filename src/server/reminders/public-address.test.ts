import { expect, it } from "vitest";
import { isPublicEndpoint, publicLookup } from "./public-address.ts";

// Nothing here resolves a name or opens a connection.

it.each([
  "https://push.example.org/send/abc",
  "https://push.example.org:8443/x",
  "https://1.2.3.4/x",
  "https://[2a00::1]/x",
])("accepts %s", (endpoint) => {
  expect(isPublicEndpoint(endpoint)).toBe(true);
});

it.each([
  "not a url",
  "http://push.example.org/x",
  "https://name:secret@push.example.org/x",
  ...["localhost", "localhost.", "app.localhost", "printer.local", "nas", "db.internal"].map(
    (host) => `https://${host}/x`,
  ),
  ...[
    "127.0.0.1",
    "127.1",
    "2130706433",
    "0x7f.0.0.1",
    "0.0.0.0",
    "10.1.2.3",
    "172.16.0.1",
    "192.168.1.1",
    "169.254.1.1",
    "100.64.0.1",
    "224.0.0.1",
  ].map((host) => `https://${host}/x`),
  ...[
    "::1",
    "::",
    "fd00::1",
    "fe80::1",
    "::ffff:10.0.0.1",
    "::10.0.0.1",
    "64:ff9b::a00:1",
    "2002:a00:1::",
  ].map((host) => `https://[${host}]/x`),
])("refuses %s", (endpoint) => {
  expect(isPublicEndpoint(endpoint)).toBe(false);
});

it.each([
  [["1.2.3.4"], true],
  [["1.2.3.4", "10.0.0.1"], false],
  [[], false],
])("lets a name that resolves to %j be connected to: %s", async (addresses, isAllowed) => {
  const lookup = publicLookup(async () => addresses.map((address) => ({ address, family: 4 })));
  const error = await new Promise((resolve) => lookup("push.example.org", { all: true }, resolve));

  expect(error === null).toBe(isAllowed);
});
