import { expect, it } from "vitest";
import { clientAddress, parseProxies } from "./client-address.ts";

it.each([
  ["no proxy is trusted", undefined, "127.0.0.1", "192.0.2.1", "127.0.0.1"],
  ["the peer is not the proxy", "10.0.0.1", "192.0.2.9", "192.0.2.1", "192.0.2.9"],
  ["the proxy names it", "127.0.0.1", "127.0.0.1", "192.0.2.1", "192.0.2.1"],
  ["the client claims another", "127.0.0.1", "127.0.0.1", "192.0.2.7, 192.0.2.1", "192.0.2.1"],
  ["two proxies stand between", "::1, 10.0.0.0/8", "::1", "2001:db8::1, 10.1.2.3", "2001:db8::1"],
  ["IPv4 arrives on an IPv6 socket", "127.0.0.1", "::ffff:127.0.0.1", "192.0.2.1", "192.0.2.1"],
  ["the header is missing", "127.0.0.1", "127.0.0.1", undefined, "127.0.0.1"],
  ["the header holds no address", "127.0.0.1", "127.0.0.1", "192.0.2.1, unknown", "127.0.0.1"],
  ["the socket has closed", "127.0.0.1", "", "192.0.2.1", ""],
])("finds the client when %s", (_case, trusted, peer, header, client) => {
  expect(clientAddress(peer, header, trusted && parseProxies(trusted))).toBe(client);
});

it.each(["", "nginx", "10.0.0.0/33", "10.0.0.0/", "::1/129", "127.0.0.1,"])(
  "refuses %j as proxies",
  (text) => {
    expect(parseProxies(text)).toBeUndefined();
  },
);
