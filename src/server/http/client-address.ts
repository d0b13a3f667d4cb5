import { BlockList, isIP } from "node:net";

/** Reads addresses and ranges such as `127.0.0.1,10.0.0.0/8`. It gives nothing if one of them is neither. */
export function parseProxies(text: string): BlockList | undefined {
  const proxies = new BlockList();
  for (const entry of text.split(",")) {
    const [, address = "", prefix] = /^([^/]+)(?:\/(\d+))?$/.exec(entry.trim()) ?? [];
    const bits = isIP(address) === 6 ? 128 : 32;
    if (!isIP(address) || Number(prefix ?? bits) > bits) return undefined;
    proxies.addSubnet(address, Number(prefix ?? bits), familyOf(address));
  }
  return proxies;
}

/**
 * Who a request is from. Each proxy adds its own peer to the end of X-Forwarded-For, so the header is read from the
 * right, for as long as a trusted proxy is speaking. Anything further left is the client's own claim.
 */
export function clientAddress(peer: string, forwardedFor = "", proxies?: BlockList): string {
  let address = peer;
  for (const hop of forwardedFor.split(",").reverse()) {
    if (!proxies?.check(address, familyOf(address)) || !isIP(hop.trim())) break;
    address = hop.trim();
  }
  return address;
}

function familyOf(address: string): "ipv4" | "ipv6" {
  return isIP(address) === 6 ? "ipv6" : "ipv4";
}
