import type { Environment } from "../environment.ts";
import type { PushService, VapidKeys } from "./push-service.ts";

/** The server's identity towards push services. It is made on first use, and lives in the database and its backups. */
export async function vapidKeys(env: Environment, service: PushService): Promise<VapidKeys> {
  const fresh = JSON.stringify(await service.newKeys());
  return JSON.parse(await env.store.write(({ webPush }) => webPush.secret("vapid", fresh))) as VapidKeys;
}
