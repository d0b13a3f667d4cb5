import { createDecipheriv, createECDH, createPublicKey, hkdfSync, randomBytes, verify } from "node:crypto";
import { createServer, request, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import type { SubscriptionRequest } from "../protocol/push.ts";
import type { Outlet } from "../server/reminders/web-push.ts";

export interface Received {
  readonly message: string;
  /** The public key that the request's VAPID token was signed with, if the signature holds. */
  readonly signedBy: string | undefined;
  readonly ttl: string;
}

/** A push service and its browser in one, on loopback. It decrypts by RFC 8291 itself, sharing no code with the sender. */
export class PushInbox {
  readonly received: Received[] = [];
  /** Answers to give before it goes back to 201. */
  readonly replies: { status: number; headers?: Record<string, string> }[] = [];
  readonly #keys = createECDH("prime256v1");
  readonly #auth = randomBytes(16);
  readonly #server = createServer((asked, answer) => {
    void buffer(asked).then((body) => {
      const { status, headers } = this.replies.shift() ?? { status: 201 };
      if (status === 201)
        this.received.push({
          message: this.#decrypt(body),
          signedBy: signerOf(asked),
          ttl: String(asked.headers.ttl),
        });
      answer.writeHead(status, headers).end();
    });
  });

  /** Gives the subscription that a browser would, and an outlet that leads here and nowhere else. */
  async start(): Promise<{ subscription: Omit<SubscriptionRequest, "zone">; outlet: Outlet }> {
    await new Promise<void>((resolve) => this.#server.listen(0, "127.0.0.1", resolve));
    const endpoint = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/inbox`;
    const keys = { p256dh: this.#keys.generateKeys("base64url"), auth: this.#auth.toString("base64url") };
    return { subscription: { endpoint, keys }, outlet: { accepts: (url) => url === endpoint, request } };
  }

  stop(): void {
    this.#server.close().closeAllConnections();
  }

  #decrypt(body: Buffer): string {
    const [salt, senderKey, sealed] = [body.subarray(0, 16), body.subarray(21, 86), body.subarray(86)];
    const derive = (secret: Buffer, withSalt: Buffer, info: Buffer | string, length: number): Buffer =>
      Buffer.from(hkdfSync("sha256", secret, withSalt, info, length));
    const keyInfo = Buffer.concat([Buffer.from("WebPush: info\0"), this.#keys.getPublicKey(), senderKey]);
    const secret = derive(this.#keys.computeSecret(senderKey), this.#auth, keyInfo, 32);
    const cipher = createDecipheriv(
      "aes-128-gcm",
      derive(secret, salt, "Content-Encoding: aes128gcm\0", 16),
      derive(secret, salt, "Content-Encoding: nonce\0", 12),
    );
    cipher.setAuthTag(sealed.subarray(-16));
    const padded = Buffer.concat([cipher.update(sealed.subarray(0, -16)), cipher.final()]);
    return padded.subarray(0, padded.lastIndexOf(2)).toString();
  }
}

function signerOf({ headers }: IncomingMessage): string | undefined {
  const [, signed = "", signature = "", key = ""] =
    /^vapid t=([\w-]+\.[\w-]+)\.([\w-]+), ?k=([\w-]+)/.exec(headers.authorization ?? "") ?? [];
  const point = Buffer.from(key, "base64url");
  const [x, y] = [point.subarray(1, 33), point.subarray(33)].map((half) => half.toString("base64url"));
  const publicKey = createPublicKey({ format: "jwk", key: { kty: "EC", crv: "P-256", x, y } });
  return verify(
    "sha256",
    Buffer.from(signed),
    { key: publicKey, dsaEncoding: "ieee-p1363" },
    Buffer.from(signature, "base64url"),
  )
    ? key
    : undefined;
}
