import { ok } from "node:assert";
import { LIMITS } from "../../src/domain/limits.ts";
import { spaceOf, type Row } from "../../src/domain/model/row.ts";
import type { Task } from "../../src/domain/model/task.ts";
import type { Gadget } from "./gadget.ts";
import { assertSameRows, keyOf, type Referee } from "./referee.ts";

type RowMap = ReadonlyMap<string, Row>;

export function maySee(userId: string, row: Row, rows: RowMap): boolean {
  const root = rows.get(spaceOf(row));
  return root?.kind === "list" ? userId in root.members : root?.id === userId;
}

export function assertValidTree(rows: RowMap): void {
  for (const row of rows.values()) {
    ok(rows.has(spaceOf(row)), `${row.id} is in no space`);
    if (row.kind === "task") assertPlaced(row, rows);
    if (row.kind === "comment")
      ok(rows.get(row.taskId)?.listId === row.listId, `${row.id} has left its task`);
    if (row.kind === "list") {
      ok(
        Object.values(row.members).filter((role) => role === "owner").length === 1,
        `${row.id} needs one owner`,
      );
    }
  }
}

function assertPlaced(task: Task, rows: RowMap): void {
  const section = rows.get(task.sectionId);
  ok(!section || (section.listId === task.listId && !task.parentId), `${task.id} is in a foreign section`);
  for (let [child, depth] = [task, 1]; child.parentId !== null; depth++) {
    const parent = rows.get(child.parentId);
    ok(parent?.kind === "task" && parent.listId === child.listId, `${child.id} has left its parent`);
    ok(child.deletedAt !== null || parent.deletedAt === null, `${child.id} is hidden under a trashed task`);
    ok(depth <= LIMITS.subtaskDepth, `${task.id} is too deep, or in a cycle`);
    child = parent;
  }
}

/** Both on screen and on disk, a device at rest has all that its person may see, and nothing else. */
export async function assertConverged(gadget: Gadget, server: RowMap): Promise<void> {
  const visible = new Map([...server].filter(([, row]) => maySee(gadget.userId, row, server)));
  const shown = gadget.tabs.map(
    ({ device }) =>
      device.replica.observe({ run: (rows) => new Map(Array.from(rows.ids(), (id) => [id, rows.get(id)])) })
        .value,
  );
  for (const held of [(await gadget.ledger()).rows, ...shown]) {
    const secret = [...held.keys()].find((id) => server.has(id) && !visible.has(id));
    ok(!secret, `${gadget.userId} holds ${secret} and may not see it`);
    assertSameRows(held, visible, `A device of ${gadget.userId} has not converged`);
  }
}

export function assertAppliedOrReported(gadget: Gadget, referee: Referee): void {
  const reported = new Set(refusedOn(gadget).map(keyOf));
  for (const mutation of gadget.saved) {
    ok(
      referee.verdicts.get(keyOf(mutation)) || reported.has(keyOf(mutation)),
      `An edit was neither applied nor reported: ${JSON.stringify(mutation)}`,
    );
  }
}

/** The tasks that a device had when the server was restored are back, as lately titled, or it says that they aren't. */
export function assertGivenBack(
  gadget: Gadget,
  held: readonly Task[],
  server: RowMap,
  referee: Referee,
): void {
  const reported = refusedOn(gadget).map(({ args }) => args.row?.id);
  for (const { id, stamps } of held) {
    const isBack = server.has(id) && (server.get(id).stamps?.title ?? 0) >= (stamps?.title ?? 0);
    ok(
      isBack || referee.everPurged.has(id) || reported.includes(id),
      `The restore cost ${gadget.userId} ${id}`,
    );
  }
}

function refusedOn({ tabs }: Gadget) {
  return tabs[0].device.replica.state.value.head.refused.map(({ mutation }) => mutation);
}
