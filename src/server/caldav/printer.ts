import { hash } from "node:crypto";
import { CalendarWriter, type Entry } from "../../formats/icalendar/write.ts";

export interface Print {
  readonly text: string;
  readonly etag: string;
}

/** About 15,000 ordinary tasks. */
const MAX_CHARACTERS = 12_000_000;

/**
 * Writes tasks as iCalendar. Clients list a whole calendar after each change, so it remembers what it wrote. It goes
 * by all that the text is made from, and so can never be out of date.
 */
export class Printer {
  readonly #writer = new CalendarWriter();
  readonly #prints = new Map<string, Print & { readonly source: string }>();
  #characters = 0;

  print(entry: Entry): Print {
    const source = JSON.stringify(entry);
    const known = this.#prints.get(entry.todo.uid);
    if (known?.source === source) return known;

    if (this.#characters > MAX_CHARACTERS) {
      this.#prints.clear();
      this.#characters = 0;
    }
    const text = this.#writer.write([entry]);
    const print = { source, text, etag: `"${hash("sha256", text, "base64url").slice(0, 27)}"` };
    this.#prints.set(entry.todo.uid, print);
    this.#characters += source.length + text.length;
    return print;
  }
}
