import { Zone } from "../../domain/dates/zone.ts";
import type { Id } from "../../domain/model/id.ts";
import { RowSet } from "../../domain/model/row-set.ts";
import { find } from "../../domain/model/row.ts";
import { isInActiveList } from "../../domain/queries/agenda.ts";
import { groupBy } from "../../domain/queries/outline.ts";
import { alertsFor, isDue } from "../../domain/reminders/alerts.ts";
import { noticeOf, type Notice } from "../../domain/reminders/notice.ts";
import type { Tables } from "../storage/store.ts";
import type { Subscription } from "../storage/web-push-port.ts";

export interface Parcel {
  readonly subscription: Subscription;
  readonly notice: Notice;
  readonly at: number;
}

/** What is to be sent now, or by the horizon, and has not been. Only a list's members ever hear of its tasks. */
export async function upcoming({ webPush, spaces }: Tables, now: number, horizon: number): Promise<Parcel[]> {
  const unique = (ids: Id[]): Id[] => [...new Set(ids)];
  const watched = unique([...(await webPush.watchedAt(now)), ...(await webPush.watchedAt(horizon))]);
  const tasks = (await spaces.rows(watched)).filter((row) => row.kind === "task");
  const listIds = unique(tasks.map(({ listId }) => listId));
  const subscriptions = (await webPush.subscriptionsOf(await spaces.memberIds(listIds))).filter(
    ({ pausedUntil }) => pausedUntil <= now,
  );
  if (subscriptions.length === 0) return [];

  const byUser = groupBy(subscriptions, ({ userId }) => userId);
  const rows = new RowSet(await spaces.rows([...listIds, ...byUser.keys()]));
  const held = new Set(
    await webPush.heldAt(
      subscriptions.map(({ credentialId }) => credentialId),
      now,
    ),
  );
  const zones = new Map(
    unique(subscriptions.map(({ zone }) => zone)).map((name) => [name, Zone.named(name)]),
  );

  return tasks.flatMap((task) => {
    const list = find(rows, "list", task.listId);
    if (!list || !isInActiveList(task, rows)) return [];
    return Object.keys(list.members).flatMap((userId) =>
      (byUser.get(userId) ?? []).flatMap((subscription) => {
        const listener = {
          userId,
          zone: zones.get(subscription.zone) ?? new Zone("UTC"),
          reminderHour: find(rows, "settings", userId)?.reminderHour ?? null,
        };
        return alertsFor(task, listener)
          .filter(
            (alert) => (isDue(alert, now) || isDue(alert, horizon)) && alert.at >= subscription.createdAt,
          )
          .filter(({ key }) => !held.has(`${subscription.credentialId} ${key}`))
          .map((alert) => ({
            subscription,
            notice: noticeOf(alert, task, list, userId),
            at: isDue(alert, now) ? now : alert.at,
          }));
      }),
    );
  });
}
