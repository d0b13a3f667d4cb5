import type { Id } from "../../domain/model/id.ts";
import type { Row } from "../../domain/model/row.ts";
import type { Task } from "../../domain/model/task.ts";
import { CalendarWriter } from "../../formats/icalendar/write.ts";
import { etagOf } from "../http/etags.ts";
import type { VersionedEntry } from "../storage/store.ts";
import { orderOf } from "./order.ts";

/** The title of a task that came with no summary. */
export const UNTITLED = "Untitled";

export interface Print {
  readonly text: string;
  readonly etag: string;
}

/** With all that it was made from, so that one that is out of date can be told. */
interface KeptPrint extends Print {
  readonly task: Task;
  readonly json: string;
  readonly uid: string;
  readonly parentUid: string | null;
}

/** About 12,000 ordinary tasks. */
const MAX_CHARACTERS = 12_000_000;

/** Writes tasks as iCalendar. Clients list a whole calendar after each change, so it remembers what it wrote. */
export class Printer {
  readonly #writer = new CalendarWriter();
  readonly #prints = new Map<Id, KeptPrint>();
  #characters = 0;

  /** An entry's row. One that has been printed and has not changed since needs no parsing. */
  rowIn(entry: VersionedEntry): Row | undefined {
    const kept = this.#prints.get(entry.id);
    return kept && kept.json === entry.json ? kept.task : entry.row;
  }

  print(task: Task, uid: string, parentUid: string | null): Print {
    const kept = this.#prints.get(task.id);
    const json = kept?.task === task ? kept.json : JSON.stringify(task);
    if (kept?.json === json && kept.uid === uid && kept.parentUid === parentUid) return kept;

    if (this.#characters > MAX_CHARACTERS) {
      this.#prints.clear();
      this.#characters = 0;
    }
    const title = task.caldav?.isUntitled && task.title === UNTITLED ? "" : task.title;
    const todo = { ...task, uid, parentUid, title, order: orderOf(task.rank) };
    const text = this.#writer.write([{ todo, extras: task.caldav?.extras }]);
    const print = { task, json, uid, parentUid, text, etag: etagOf(text) };
    this.#prints.set(task.id, print);
    this.#characters += json.length + text.length;
    return print;
  }
}
