import type { Id } from "../../domain/model/id.ts";
import { mayEdit, type List } from "../../domain/model/list.ts";
import { find } from "../../domain/model/row.ts";
import { allLists, allSections } from "../../domain/queries/lists.ts";
import type { AccountList, Bundle, ImportedTask } from "../bundle.ts";
import { Tally } from "../tally.ts";
import type { Draft } from "./draft.ts";
import { mendName } from "./mend.ts";

/** A list or a section as a file tells of it. With a key, it is another than its namesakes in that file. */
interface Named {
  readonly name: string;
  readonly key?: string;
}
type Wanted = Named & Partial<Omit<AccountList, "sections">> & { readonly sections: readonly Named[] };

const INBOX = "inbox";

/** Finds the lists and sections that a file names among those that the person may edit, and adds the missing ones. */
export class Destinations {
  readonly #wanted = new Map<string, Wanted>();
  /** By the keys of their list and their own. */
  readonly #keyedSections = new Map<string, Named>();
  readonly #ids = new Map<string, Id>();
  /** What is there already, by holder and name. Each is matched once. */
  readonly #unmatched = new Map<string, Id[]>();
  readonly #inbox: List | undefined;
  readonly #fallback: string;
  /** Tells this file's new lists from another's, whose ids may be taken by lists that the person has given away. */
  readonly #seed: unknown;

  constructor(
    private readonly draft: Draft,
    bundle: Bundle,
    chosen: string | undefined,
  ) {
    const { rows, userId, now } = draft;
    const lists = allLists()
      .run(rows)
      .filter((list) => mayEdit(list, userId));
    this.#inbox = lists.find(({ isInbox }) => isInbox);
    this.#fallback = chosen?.trim() || bundle.defaultList?.trim() || INBOX;
    this.#seed = bundle.tasks[0]?.title;

    const inUseFirst = lists.toSorted(
      (a, b) => Number(a.archivedAt !== null) - Number(b.archivedAt !== null),
    );
    for (const row of [...inUseFirst.filter(({ isInbox }) => !isInbox), ...allSections().run(rows)]) {
      const label = `${row.kind === "section" ? row.listId : ""} ${labelOf({ name: row.name })}`;
      this.#unmatched.set(label, [...(this.#unmatched.get(label) ?? []), row.id]);
    }
    for (const { name, color, isArchived, sections = [] } of bundle.lists) {
      const list = {
        name: name === bundle.defaultList ? this.#fallback : name,
        color,
        archivedAt: isArchived ? now : null,
        sections: sections.filter((each) => each.trim() !== "").map((each) => ({ name: each })),
      };
      this.#wanted.set(labelOf(list), list);
    }
    for (const list of bundle.account?.lists ?? []) {
      this.#wanted.set(labelOf(list), list);
      for (const section of list.sections) this.#keyedSections.set(`${list.key} ${section.key}`, section);
    }
  }

  /** Adds the lists that the file describes, in its order, the empty ones too. One that it came from is left alone. */
  addDescribed(): void {
    for (const list of this.#wanted.values()) if (!this.draft.rows.get(list.key ?? "")) this.#list(list);
  }

  listWithKey(key: string): Id | undefined {
    const list = this.#wanted.get(labelOf({ key, name: "" }));
    return list && this.#list(list);
  }

  placeOf({ list, listKey, section, sectionKey }: ImportedTask): { listId: Id; sectionId: Id | null } {
    const name = list?.trim() || this.#fallback;
    const wanted = this.#wanted.get(labelOf({ key: listKey, name })) ?? { name, sections: [] };
    const listId = this.#list(wanted);
    const heading =
      sectionKey === undefined
        ? section?.trim() && { name: section }
        : this.#keyedSections.get(`${wanted.key} ${sectionKey}`);
    return { listId, sectionId: heading ? this.#section(listId, heading) : null };
  }

  #list(wanted: Wanted): Id {
    const label = labelOf(wanted);
    const known = this.#ids.get(label);
    if (known !== undefined) return known;

    const { rows, ids, userId } = this.draft;
    const stem = ids.stemOf("list", label, wanted.key ?? this.#seed);
    const same = [wanted.key ?? "", ...ids.earlier(stem).map(({ id }) => id)]
      .map((id) => find(rows, "list", id))
      .find((list) => mayEdit(list, userId) && (list?.deletedAt === null || wanted.deletedAt));
    const isInbox = wanted.isInbox ?? label === labelOf({ name: INBOX });
    const id =
      (isInbox ? this.#inbox : same)?.id ??
      (wanted.deletedAt ? undefined : this.#match("", wanted)) ??
      this.#addList(ids.next(stem), wanted);
    this.#ids.set(label, id);
    for (const section of wanted.sections) this.#section(id, section);
    return id;
  }

  #addList(id: Id, { name, color = "gray", archivedAt = null, deletedAt = null }: Wanted): Id {
    const { added, tally, nextRank: rank } = this.draft;
    added.push({ kind: "list", id, name: mendName(name, tally), color, rank, archivedAt, deletedAt });
    return id;
  }

  #section(listId: Id, wanted: Named): Id {
    const label = `${listId} ${labelOf(wanted)}`;
    const known = this.#ids.get(label);
    if (known !== undefined) return known;

    const { rows, ids, added, tally, nextRank: rank } = this.draft;
    const stem = ids.stemOf("section", label);
    const same = [wanted.key ?? "", ...ids.earlier(stem).map(({ id }) => id)]
      .map((id) => find(rows, "section", id))
      .find((section) => section?.listId === listId && section.deletedAt === null);
    const found = same?.id ?? this.#match(listId, wanted);
    const id = found ?? ids.next(stem);
    if (found === undefined)
      added.push({ kind: "section", id, listId, name: mendName(wanted.name, tally), rank });
    this.#ids.set(label, id);
    return id;
  }

  #match(holderId: Id, { name }: Named): Id | undefined {
    return this.#unmatched.get(`${holderId} ${labelOf({ name })}`)?.shift();
  }
}

function labelOf({ key, name }: Named): string {
  return key === undefined
    ? `named ${mendName(name, new Tally()).normalize("NFKC").toLowerCase()}`
    : `keyed ${key}`;
}
