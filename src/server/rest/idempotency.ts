import type { Id } from "../../domain/model/id.ts";
import type { DeviceKey, DeviceTable } from "../storage/store.ts";
import { fingerprintOf } from "./conditions.ts";

export const MAX_KEY_LENGTH = 255;

/** What was done under a key. */
export interface Receipt {
  readonly request: string;
  readonly id: Id;
}

/**
 * An Idempotency-Key is kept as a device that sends one change, for that table exists to apply each change once.
 * It is read and written under the person's locks, with the change itself, so it holds across processes and crashes.
 */
export class IdempotencyKey {
  readonly #device: DeviceKey;

  constructor(
    private readonly devices: DeviceTable,
    userId: Id,
    key: string,
  ) {
    // No real device has a space in its id.
    this.#device = { userId, deviceId: `key ${fingerprintOf(key)}` };
  }

  async receipt(): Promise<Receipt | undefined> {
    const [request, id] = (await this.devices.lastAt(this.#device)).split(" ");
    return request && id ? { request, id } : undefined;
  }

  keep({ request, id }: Receipt): Promise<void> {
    return this.devices.advance(this.#device, 1, [], `${request} ${id}`);
  }
}
