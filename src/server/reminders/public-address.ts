import ipaddr from "ipaddr.js";
import type { LookupAddress } from "node:dns";
import type { LookupFunction } from "node:net";

// A subscription makes the server post to an address that a user chose. These keep that off private networks.

function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  const isGlobal = parsed.kind() === "ipv4" || parsed.match(ipaddr.parseCIDR("2000::/3"));
  return isGlobal && parsed.range() === "unicast";
}

export function isPublicEndpoint(endpoint: string): boolean {
  if (!URL.canParse(endpoint)) return false;
  const { protocol, username, password, hostname } = new URL(endpoint);
  if (protocol !== "https:" || username !== "" || password !== "") return false;
  // The URL parser has already turned every other way to write an address into the plain one.
  const host = hostname.replace(/^\[|\]$|\.$/g, "");
  return ipaddr.isValid(host)
    ? isPublicAddress(host)
    : host.includes(".") && !/\.(localhost|local|internal|lan|home\.arpa)$/.test(host);
}

/** Checks what a name resolves to for the very connection that uses it, so the name cannot change in between. */
export function publicLookup(resolve: (host: string) => Promise<LookupAddress[]>): LookupFunction {
  return (host, { all }, done) => {
    resolve(host).then(
      (addresses) => {
        const [first] = addresses;
        if (!first || !addresses.every(({ address }) => isPublicAddress(address)))
          done(new Error("Not a public address"), []);
        else done(null, all ? addresses : first.address, first.family);
      },
      (error: Error) => done(error, []),
    );
  };
}
