import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Repository } from "../../client/repository.ts";
import type { Filter } from "../../domain/model/filter.ts";
import type { List } from "../../domain/model/list.ts";
import type { Section } from "../../domain/model/section.ts";
import { allFilters, allLists, allSections, tagCounts } from "../../domain/queries/lists.ts";
import type { Messages } from "../messages/en.ts";

/** The few things that tasks are filed under. Nearly every screen needs them, so they are observed once. */
export interface Catalog {
  /** Archived ones too. The Inbox is first, under its name in the person's language. */
  readonly lists: ReadonlySignal<readonly List[]>;
  readonly sections: ReadonlySignal<readonly Section[]>;
  readonly filters: ReadonlySignal<readonly Filter[]>;
  readonly tagCounts: ReadonlySignal<ReadonlyMap<string, number>>;
  readonly tags: ReadonlySignal<readonly string[]>;
}

export function observeCatalog(repository: Repository, text: Messages): Catalog {
  const lists = repository.observe(allLists());
  const counts = repository.observe(tagCounts());
  const collator = new Intl.Collator(text.locale);
  return {
    lists: computed(() =>
      lists.value.map((list) => (list.isInbox ? { ...list, name: text.pages.inbox } : list)),
    ),
    sections: repository.observe(allSections()),
    filters: repository.observe(allFilters()),
    tagCounts: counts,
    tags: computed(() => [...counts.value.keys()].sort((a, b) => collator.compare(a, b))),
  };
}
