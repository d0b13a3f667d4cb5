import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";

export interface PasswordHasher {
  hash(password: string): Promise<string>;
  matches(password: string, hash: string): Promise<boolean>;
}

export interface ScryptCost {
  readonly N: number;
  readonly r: number;
  readonly p: number;
}

/** 32 MiB for each hash, which a small board can spare, and three passes to make up for not using more. */
const COST: ScryptCost = { N: 2 ** 15, r: 8, p: 3 };

/** A hash records its own cost, so raising the cost later leaves old passwords working. */
export function scryptHasher(cost: ScryptCost = COST): PasswordHasher {
  return {
    async hash(password) {
      const salt = randomBytes(16).toString("base64url");
      const key = await derive(password, salt, cost);
      return ["scrypt", cost.N, cost.r, cost.p, salt, key.toString("base64url")].join("$");
    },
    async matches(password, hash) {
      const [scheme, N, r, p, salt = "", key = ""] = hash.split("$");
      if (scheme !== "scrypt") return false;
      const derived = await derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
      return timingSafeEqual(derived, Buffer.from(key, "base64url"));
    },
  };
}

function derive(password: string, salt: string, cost: ScryptCost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose "é". Normalising makes it one password on all of them.
    scrypt(
      password.normalize("NFKC"),
      salt,
      32,
      { ...cost, maxmem: 256 * cost.N * cost.r + 2 ** 20 },
      (error, key) => (error ? reject(error) : resolve(key)),
    );
  });
}
