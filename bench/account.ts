import { addDays } from "../src/domain/dates/days.ts";
import { COLORS, newList } from "../src/domain/model/list.ts";
import { rankAt } from "../src/domain/model/rank.ts";
import { issueCredential } from "../src/server/accounts/credentials.ts";
import { addUser } from "../src/server/accounts/users.ts";
import { commitChanges } from "../src/server/sync/writer.ts";
import { aTask } from "../src/testing/builders.ts";

export const LISTS = 40;
export const PASSWORD = "long enough";

const VERBS =
  "Call Email Book Pay Renew Return Order Fix Clean Review Draft Plan Check Cancel Collect Send Sort Replace Update Read".split(
    " ",
  );
const THINGS =
  "the dentist,the boiler service,library books,the quarterly report,train tickets,the gas bill,winter tyres,the kitchen tap,the passport,meeting notes,the garden gate,the insurance claim,a birthday present,the tax return,the café booking,printer ink,the school form,the spare key,周末的火车票,the project budget".split(
    ",",
  );
const TAILS = [
  "",
  "",
  "",
  " before the weekend",
  " and keep the receipt",
  " for the spring",
  " if it is still open",
  " with the new address",
];
const TAGS = "phone errand waiting bills writing travel home office".split(" ");
const NOTE = "Ask about the earlier slot, and bring the reference number from the last letter.";

/** The same numbers on every run. */
function seeded(seed) {
  return (below) => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) >>> 8) % below;
}

/** Tasks spread evenly over the lists, with five years of history behind them. `open` is the share not yet done. */
export function generateTasks({ count, listIds, userId, newId, open = 0.1 }) {
  const random = seeded(count);
  const pick = (items) => items[random(items.length)];
  const [now, today] = [Date.now(), new Date().toISOString().slice(0, 10)];
  let parent;
  return Array.from({ length: count }, (_, index) => {
    const isOpen = index >= count * (1 - open);
    const age = Math.round((1 - index / count) * 5 * 365 * 86_400_000);
    const [createdAt, doneAt] = [now - age - 86_400_000, now - age].map((time) =>
      new Date(time).toISOString(),
    );
    const day = isOpen ? addDays(today, random(365) - 5) : doneAt.slice(0, 10);
    const isSubtask = index % 10 === 9;
    const task = aTask({
      id: newId(),
      listId: isSubtask ? parent.listId : pick(listIds),
      parentId: isSubtask ? parent.id : null,
      title: `${pick(VERBS)} ${pick(THINGS)}${pick(TAILS)} ${random(1000)}`,
      notes: random(5) === 0 ? NOTE : "",
      priority: pick(["none", "none", "none", "none", "low", "medium", "high"]),
      tags: random(3) === 0 ? [pick(TAGS)] : [],
      due: pick([null, null, day, `${day}T09:30[Europe/Berlin]`]),
      rank: rankAt(createdAt),
      createdBy: userId,
      createdAt,
      updatedAt: isOpen ? createdAt : doneAt,
      completedAt: isOpen ? null : doneAt,
      history: isOpen ? [] : [{ at: doneAt, by: userId, field: "completedAt", from: null, to: doneAt }],
    });
    parent = task;
    return task;
  });
}

/** Makes an account with this many tasks, in `lists` lists of which the Inbox is one. */
export async function generateAccount(env, name, count, { lists = LISTS, open } = {}) {
  const { value: user } = await addUser(env, { name, password: PASSWORD });
  const inboxId = (await env.store.read(({ spaces }) => spaces.visibleTo(user.id))).find(
    ({ id }) => id !== user.id,
  ).id;
  const made = Array.from({ length: count === 0 ? 0 : lists - 1 }, (_, index) => ({
    ...newList(env.newId(), `List ${index + 1}`, user.id, new Date(index).toISOString()),
    color: COLORS[index % COLORS.length],
  }));
  const listIds = [inboxId, ...made.map(({ id }) => id)];
  const tasks = generateTasks({ count, listIds, userId: user.id, newId: env.newId, open });
  const changes = [...made, ...tasks].map((row) => ({ id: row.id, before: undefined, after: row }));
  await env.store.write((tables) => commitChanges(env, tables, changes));
  return {
    name,
    userId: user.id,
    listIds,
    tasks,
    token: await issueCredential(env, user.id, "token", "Benchmark"),
  };
}
