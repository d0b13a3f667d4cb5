import type { Credential } from "../../server/storage/store.ts";
import type { Delivery, Subscription, Watch, WebPushTable } from "../../server/storage/web-push-port.ts";

export interface MemoryWebPushData {
  secrets: Readonly<Record<string, string>>;
  subscriptions: readonly Subscription[];
  watches: readonly Watch[];
  deliveries: readonly Delivery[];
}

export function memoryWebPushTable(
  data: MemoryWebPushData & { credentials: readonly Credential[] },
): WebPushTable {
  const isSame = (a: Delivery) => (b: Delivery) => a.credentialId === b.credentialId && a.key === b.key;
  const unsubscribe = async (id: string): Promise<void> => {
    data.subscriptions = data.subscriptions.filter(({ credentialId }) => credentialId !== id);
  };
  return {
    secret: async (name, value) => (data.secrets = { [name]: value, ...data.secrets })[name] ?? value,
    unsubscribe,
    async subscribe(subscription) {
      await unsubscribe(subscription.credentialId);
      data.subscriptions = [...data.subscriptions, subscription];
    },
    subscriptionsOf: async (userIds) =>
      data.subscriptions.filter(
        ({ userId, credentialId }) =>
          userIds.includes(userId) && data.credentials.some(({ id }) => id === credentialId),
      ),
    async watch(watches) {
      data.watches = [
        ...new Map([...data.watches, ...watches].map((watch) => [watch.taskId, watch])).values(),
      ];
    },
    watchedAt: async (time) =>
      data.watches
        .filter(({ startsAt, endsAt }) => startsAt <= time && time <= endsAt)
        .map(({ taskId }) => taskId),
    heldAt: async (ids, time) =>
      data.deliveries
        .filter(({ credentialId, heldUntil }) => ids.includes(credentialId) && heldUntil > time)
        .map(({ credentialId, key }) => `${credentialId} ${key}`),
    async claim(delivery, now) {
      const earlier = data.deliveries.find(isSame(delivery));
      if (earlier && earlier.heldUntil > now) return false;
      data.deliveries = [...data.deliveries.filter((each) => each !== earlier), delivery];
      return true;
    },
    async hold(delivery) {
      data.deliveries = data.deliveries.map((each) => (isSame(delivery)(each) ? delivery : each));
    },
    async forgetBefore(time) {
      data.watches = data.watches.filter(({ endsAt }) => endsAt >= time);
      data.deliveries = data.deliveries.filter(({ heldUntil }) => heldUntil >= time);
    },
  };
}
