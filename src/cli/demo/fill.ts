import { DAY, HOUR, instantAt, MINUTE } from "../../domain/clock.ts";
import { addDays } from "../../domain/dates/days.ts";
import { todayOf, type Here } from "../../domain/dates/zone.ts";
import type { Id, NewId } from "../../domain/model/id.ts";
import { find } from "../../domain/model/row.ts";
import type { Task, TaskPlace } from "../../domain/model/task.ts";
import type { Intent } from "../../domain/mutations/mutation.ts";
import { completeTask } from "../../domain/use-cases/complete-task.ts";
import { addUser } from "../../server/accounts/users.ts";
import type { Environment } from "../../server/environment.ts";
import { writeAs, type Writer } from "../../server/sync/writer.ts";
import { RefusalError } from "../command-error.ts";
import { FILTERS, LISTS } from "./lists.ts";
import type { Person, SampleList, SampleTask } from "./sample.ts";

/** How far back the account goes. */
const DAYS = 56;

type People = Readonly<Record<Person, Id>>;

interface Remark {
  readonly author: Person;
  readonly taskId: Id;
  readonly text: string;
}

/** Makes the demo's two accounts, with one password, and fills the first. Gives its id. */
export async function fillDemo(env: Environment, here: Here, password: string): Promise<Id> {
  async function account(name: Person): Promise<Id> {
    const made = await addUser(env, { name, password });
    if (!made.ok) throw new Error(`The demo's account could not be made: ${made.error}`);
    return made.value.id;
  }
  const people = { demo: await account("demo"), flatmate: await account("flatmate") };
  const remarks = await writeAs(env, people.demo, (writer) =>
    new Past(writer, people, here, env.newId).live(),
  );
  for (const [index, { author, ...comment }] of remarks.entries()) {
    const intent: Intent = { name: "addComment", args: { id: env.newId(), ...comment } };
    const at = here.now - (remarks.length - index) * 25 * MINUTE;
    await writeAs(env, people[author], (writer) => apply(writer, intent, at));
  }
  return people.demo;
}

async function apply(writer: Writer, intent: Intent, at: number): Promise<void> {
  const outcome = await writer.apply({ ...intent, at: instantAt(at) });
  if (!outcome.ok) throw new RefusalError(outcome.error);
}

/** The weeks in which the account was used. Each mutation bears the time at which someone would have made it. */
class Past {
  readonly #remarks: Remark[] = [];
  /** Counts what is made, so that it keeps its order. */
  #made = 0;

  constructor(
    private readonly writer: Writer,
    private readonly people: People,
    private readonly here: Here,
    private readonly newId: NewId,
  ) {}

  /** Gives the comments, which are left for their authors to write. */
  async live(): Promise<Remark[]> {
    for (const list of LISTS) await this.#addList(list);
    for (const filter of FILTERS)
      await this.#make({ name: "addFilter", args: { id: this.newId(), ...filter } });
    return this.#remarks;
  }

  async #addList({ name, color, isShared, tasks, finished = [] }: SampleList): Promise<void> {
    const listId = name === undefined ? this.#inboxId() : this.newId();
    if (name !== undefined) await this.#make({ name: "addList", args: { id: listId, name, color } });
    if (isShared) {
      const member = { userId: this.people.flatmate, person: "flatmate", role: "editor" } as const;
      await this.#make({ name: "shareList", args: { id: listId, ...member } });
    }
    const sectionNames = tasks.flatMap(({ section }) => section ?? []);
    const sectionIds = new Map<string | undefined, Id>();
    for (const section of new Set(sectionNames)) {
      const id = this.newId();
      sectionIds.set(section, id);
      await this.#make({ name: "addSection", args: { id, listId, name: section } });
    }
    for (const task of tasks)
      await this.#addTask(task, { listId, sectionId: sectionIds.get(task.section) ?? null });
    for (const title of finished) {
      // Squares fall unevenly, as work does.
      const doneOn = -1 - (this.#made ** 2 % (DAYS - 3));
      await this.#addTask({ title, doneOn }, { listId, sectionId: sectionIds.get(sectionNames[0]) ?? null });
    }
  }

  async #addTask(sample: SampleTask, place: Partial<TaskPlace> & { listId: Id }): Promise<void> {
    const { title, day, time = null, repeat, minutesBefore, assignee, doneOn } = sample;
    const { notes = "", priority = "none", tags = [], subtasks = [], comments = [] } = sample;
    const { zone } = this.here;
    const id = this.newId();
    await this.#make({
      name: "addTask",
      args: {
        ...place,
        id,
        title,
        notes,
        priority,
        tags,
        due: day === undefined ? null : zone.dateAt({ day: addDays(todayOf(this.here), day), time }),
        repeat: repeat === undefined ? null : { rule: repeat, from: "due" },
        reminders: minutesBefore === undefined ? [] : [{ minutesBefore }],
        assigneeId: assignee ? this.people[assignee] : null,
      },
    });
    for (const subtask of subtasks) await this.#addTask(subtask, { listId: place.listId, parentId: id });
    for (const [author, text] of comments) this.#remarks.push({ author, taskId: id, text });
    if (doneOn !== undefined) await this.#complete(id, this.here.now + doneOn * DAY);
    while (sample.isKeptUp) {
      const { due } = await this.#task(id);
      if (!due || zone.wallOf(due).day >= todayOf(this.here)) break;
      await this.#complete(id, zone.instantOf(due) + (time === null ? 18 : 1) * HOUR);
    }
  }

  async #complete(id: Id, now: number): Promise<void> {
    await apply(this.writer, completeTask(await this.#task(id), { ...this.here, now }), now);
  }

  #make(intent: Intent): Promise<void> {
    return apply(this.writer, intent, this.here.now - DAYS * DAY + this.#made++ * MINUTE);
  }

  async #task(id: Id): Promise<Task> {
    const task = await this.writer.look((rows) => find(rows, "task", id));
    if (!task) throw new RefusalError("notFound");
    return task;
  }

  /** A new account has two spaces: its settings, which have its id, and its Inbox. */
  #inboxId(): Id {
    return [...this.writer.locked.keys()].find((id) => id !== this.people.demo) ?? "";
  }
}
