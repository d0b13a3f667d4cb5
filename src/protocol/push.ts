import * as z from "zod/mini";
import type { Notice } from "../domain/reminders/notice.ts";
import { id, taskDate } from "./fields.ts";

export const PUSH_PATHS = { key: "/api/push/key", subscription: "/api/push/subscription" } as const;

export const pushKeyReply = z.object({ publicKey: z.string() });

/** A sign-in has at most one. Sending another replaces it. */
export const subscriptionRequest = z.object({
  endpoint: z.string().check(z.maxLength(2000)),
  /** 65 and 16 bytes, in base64url. */
  keys: z.object({
    p256dh: z.string().check(z.regex(/^[\w-]{87}=?$/)),
    auth: z.string().check(z.regex(/^[\w-]{22}(==)?$/)),
  }),
  /** Where the device is, for dates that have no zone of their own. */
  zone: z.string().check(z.maxLength(64)),
});

/** A push message. */
export const notice: z.ZodMiniType<Notice> = z.object({
  key: z.string(),
  userId: id,
  taskId: id,
  title: z.string(),
  due: z.nullable(taskDate),
  /** The name of whoever assigned the task, if that is the news. */
  assignedBy: z.optional(z.string()),
});

export type SubscriptionRequest = z.infer<typeof subscriptionRequest>;
