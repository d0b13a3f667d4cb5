import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type * as z from "zod/mini";
import type { Repository } from "../../client/repository.ts";
import type { Rows } from "../../domain/model/row-set.ts";
import type { Query } from "../../domain/queries/query.ts";
import type { Stash } from "../ports/stash.ts";

/** Observes a query that itself depends on signals, and starts over when they change. */
export function follow<Answer>(repository: Repository, query: () => Query<Answer>): ReadonlySignal<Answer> {
  const observed = computed(() => repository.observe(query()));
  return computed(() => observed.value.value);
}

/** Asks a question once. */
export function ask<Answer>(repository: Repository, run: (rows: Rows) => Answer): Answer {
  return repository.observe({ run, update: (_previous, _changes, rows) => run(rows) }).peek();
}

/** A value that outlives a reload. The schema says what stands in for a missing or damaged one. */
export function stashed<Value>(stash: Stash, key: string, schema: z.ZodMiniType<Value>): { value: Value } {
  const current = signal(schema.parse(stash.get(key)));
  return {
    get value() {
      return current.value;
    },
    set value(next) {
      current.value = next;
      stash.set(key, next);
    },
  };
}
