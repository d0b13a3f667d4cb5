import * as z from "zod/mini";
import { id } from "./fields.ts";
import { row } from "./rows.ts";

export const SYNC_PATHS = {
  push: "/api/sync/v1/push",
  pull: "/api/sync/v1/pull",
  events: "/api/sync/v1/events",
} as const;

export const MAX_BODY_BYTES = 8 * 1024 * 1024;
export const MAX_PUSH_MUTATIONS = 1000;
/** The event stream is never silent for longer than this, so a device can tell that it has died. */
export const HEARTBEAT_MILLISECONDS = 20_000;

const sequence = z.int().check(z.minimum(0));

/** How far a device has read in each space. Only the server can read a cursor. */
const cursors = z.record(id, z.string().check(z.maxLength(200)));

const sender = {
  /** The account that the device holds. It must be the one that is signed in. */
  userId: id,
  deviceId: id,
  /** The device has dropped its mutations up to this number, and will not send or ask about them again. */
  settled: sequence,
};

export const pushRequest = z.object({
  ...sender,
  mutations: z.array(z.object({ sequence, mutation: z.unknown() })).check(z.maxLength(MAX_PUSH_MUTATIONS)),
  /** Copies of give-backs from further down the outbox, to be applied first. */
  ahead: z.optional(z.array(z.unknown()).check(z.maxLength(MAX_PUSH_MUTATIONS))),
  cursors: z.optional(cursors),
});

export const pushReply = z.object({
  /** Everything up to this number has been applied or refused, and is on the server's disk. */
  lastSequence: sequence,
  /** Nothing was applied, because the server or the device has gone back in time. A pull tells which. */
  held: z.optional(z.boolean()),
});

export const pullRequest = z.object({ ...sender, cursors });

const spacePage = z.object({
  id,
  cursor: z.string(),
  /** The server does not know the cursor that it was given, and is sending the space from its start. */
  restarted: z.boolean(),
  /** The cursor was too old. The space is sent from its start, and what does not come again is gone. */
  expired: z.optional(z.boolean()),
  rows: z.array(row),
  /** Rows that left this space. They may have arrived in another. */
  removed: z.array(id),
});

export const pullReply = z.object({
  /** Only the spaces with something new. */
  spaces: z.array(spacePage),
  /** Spaces that the device has a cursor for and may no longer see. */
  lost: z.array(id),
  /** Those of the lost spaces whose cursor the server does not know. */
  forgotten: z.optional(z.array(id)),
  /** About how many rows later pages will bring. Zero means that the device is up to date. */
  remaining: sequence,
  lastSequence: sequence,
  /** The time on the mutation with that number. */
  lastAt: z.optional(z.string()),
  refusals: z.array(z.object({ sequence, reason: z.string() })),
});

export type PushRequest = z.infer<typeof pushRequest>;
export type PushReply = z.infer<typeof pushReply>;
export type PullRequest = z.infer<typeof pullRequest>;
export type PullReply = z.infer<typeof pullReply>;
export type SpacePage = z.infer<typeof spacePage>;
