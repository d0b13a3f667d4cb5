import { Hono } from "hono";
import { gunzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { jsonText } from "./json-text.ts";

describe("a reply of JSON text", () => {
  const long = JSON.stringify("é".repeat(600));
  const reply = (text, accepted) =>
    new Hono().get("/", (c) => jsonText(c, text)).request("/", { headers: { "accept-encoding": accepted } });

  it("is compressed when it is long", async () => {
    const response = await reply(long, "br, gzip");

    expect(response.headers.get("content-encoding")).toBe("gzip");
    expect(String(gunzipSync(await response.arrayBuffer()))).toBe(long);
  });

  it.each([
    ['"é"', "gzip", "4"],
    [long, "", "1202"],
    [long, "gzip;q=0", "1202"],
  ])("is otherwise sent as it is, with its length in bytes (%#)", async (text, accepted, length) => {
    const response = await reply(text, accepted);

    expect([response.headers.get("content-length"), await response.text()]).toEqual([length, text]);
  });
});
