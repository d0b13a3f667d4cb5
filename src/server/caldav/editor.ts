import { instantAt, type Instant } from "../../domain/clock.ts";
import type { Id } from "../../domain/model/id.ts";
import { mayEdit } from "../../domain/model/list.ts";
import { find } from "../../domain/model/row.ts";
import type { Task } from "../../domain/model/task.ts";
import type { Intent } from "../../domain/mutations/mutation.ts";
import type { Verdict } from "../../domain/mutations/refusal.ts";
import { readMutation } from "../../protocol/mutations.ts";
import { writeAs, type Writer } from "../sync/writer.ts";
import { stop, stopFor } from "./failures.ts";
import { calendarsOf, type Calendar } from "./home.ts";
import { uidOf } from "./names.ts";
import type { DavRequest } from "./request.ts";
import { CALDAV } from "./xml.ts";

/** One request's changes, which take the same road as an edit in the app. A refusal undoes them all. */
export class Editor {
  readonly now: Instant;

  constructor(
    readonly request: DavRequest,
    readonly writer: Writer,
    readonly calendars: readonly Calendar[],
  ) {
    this.now = instantAt(request.here.now);
  }

  async apply(intent: Intent, at = this.now): Promise<void> {
    const refusal = await this.attempt(intent, at);
    if (refusal) stopFor(refusal);
  }

  /** A client gets no further than a device would, so nothing is stored that devices could not read. */
  async attempt(intent: Intent, at = this.now): Promise<Verdict> {
    const mutation =
      readMutation({ ...intent, at }) ??
      stop(
        403,
        "It has too many alarms, or a value that is out of range.",
        `${CALDAV}valid-calendar-object-resource`,
      );
    const outcome = await this.writer.apply(mutation);
    return outcome.ok ? undefined : outcome.error;
  }

  /** As this request has left it so far. */
  async task(id: Id): Promise<Task> {
    return (await this.writer.look((rows) => find(rows, "task", id))) ?? stopFor("notFound");
  }

  /** The tasks with a UID in the lists that this person can edit, with those in the trash. */
  async tasksWith(uid: string): Promise<Task[]> {
    const { spaces } = this.writer.tables;
    const editable = this.calendars.filter(({ list }) => mayEdit(list, this.request.user.id));
    return [...(await spaces.rows([uid])), ...(await spaces.tasksByCalDav("uid", [uid]))]
      .filter((row) => row.kind === "task")
      .filter((task) => uidOf(task) === uid && editable.some(({ list }) => list.id === task.listId));
  }
}

export function editing<Value>(
  request: DavRequest,
  work: (editor: Editor) => Promise<Value>,
): Promise<Value> {
  return writeAs(request.env, request.user.id, async (writer) => {
    const calendars = await calendarsOf(writer.tables.spaces, request.user.id, writer.locked.values());
    return work(new Editor(request, writer, calendars));
  });
}
