import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Page } from "../../navigation/route.ts";
import type { Scope } from "../../scope/scope.ts";
import {
  allSpec,
  assignedSpec,
  listSpec,
  missingSpec,
  searchSpec,
  tagSpec,
  todaySpec,
  upcomingSpec,
  type PageSpec,
} from "./page-spec.ts";

export function specFor(scope: Scope, page: Page): ReadonlySignal<PageSpec> {
  const { catalog, route, text, foldedTexts } = scope;
  // It holds still when the route has moved on to another page, and this one is about to close.
  let typed = "";
  const query = computed(() =>
    route.value.page.name === "search" ? (typed = route.value.page.query) : typed,
  );
  return computed(() => {
    switch (page.name) {
      case "today":
        return todaySpec(scope);
      case "upcoming":
        return upcomingSpec(scope);
      case "all":
        return allSpec(scope);
      case "assigned":
        return assignedSpec(scope);
      case "tags":
        return tagSpec(scope, page.id);
      case "search":
        return searchSpec(scope, query.value, foldedTexts);
      case "filters": {
        const filter = catalog.filters.value.find(({ id }) => id === page.id);
        return filter
          ? searchSpec(scope, filter.query, foldedTexts, filter)
          : missingSpec(scope, text.shell.filters);
      }
      default: {
        const list = catalog.lists.value.find((each) =>
          page.name === "lists" ? each.id === page.id : each.isInbox,
        );
        return list
          ? listSpec(scope, list)
          : missingSpec(scope, page.name === "lists" ? text.shell.lists : text.pages.inbox);
      }
    }
  });
}
