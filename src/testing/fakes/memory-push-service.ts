import type { Clock } from "../../domain/clock.ts";
import type { PushOutcome, PushService, VapidKeys } from "../../server/reminders/push-service.ts";
import type { Subscription } from "../../server/storage/web-push-port.ts";

export class MemoryPushService implements PushService {
  readonly tries: { at: number; endpoint: string; message: string }[] = [];
  /** Outcomes to give before it goes back to accepting. */
  readonly outcomes: PushOutcome[] = [];

  constructor(private readonly clock: Clock) {}

  accepts(endpoint: string): boolean {
    return endpoint.startsWith("https:");
  }

  async newKeys(): Promise<VapidKeys> {
    return { publicKey: "public", privateKey: "private" };
  }

  async send({ endpoint }: Subscription, message: string): Promise<PushOutcome> {
    this.tries.push({ at: this.clock.now(), endpoint, message });
    return this.outcomes.shift() ?? { kind: "accepted" };
  }
}
