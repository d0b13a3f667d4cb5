import { computed, type ReadonlySignal } from "@preact/signals-core";
import { countByList, splitByList, type ListSplit } from "../../../domain/statistics/by-list.ts";
import {
  recentDays,
  recentWeeks,
  streaksOf,
  type Period,
  type Streaks,
} from "../../../domain/statistics/periods.ts";
import { countByState, sharesOf, type Shares } from "../../../domain/statistics/shares.ts";
import { tallyCompletions, type Tally } from "../../../domain/statistics/tally.ts";
import { refresh } from "../../actions/actions.ts";
import { follow } from "../../scope/observing.ts";
import type { Scope } from "../../scope/scope.ts";

export interface Figures {
  readonly shares: Shares;
  readonly onTime: Tally["onTime"];
  readonly streaks: Streaks;
  readonly days: readonly Period[];
  readonly weeks: readonly Period[];
  readonly lists: readonly ListSplit[];
}

export type StatisticsState =
  { readonly kind: "loading" | "failed" | "empty" } | ({ readonly kind: "shown" } & Figures);

export class StatisticsModel {
  readonly state: ReadonlySignal<StatisticsState>;

  constructor(private readonly scope: Scope) {
    const { repository, calendar, device } = scope;
    const byState = repository.observe(countByState());
    const byList = repository.observe(countByList());
    const lists = scope.catalog.lists;
    // Only another zone calls for counting afresh. Midnight and the settings just regroup the days.
    const zone = computed(() => calendar.value.zone);
    const tallyHere = follow(repository, () => tallyCompletions(zone.value));

    this.state = computed(() => {
      const content = device.content.value;
      // Figures for a part of the tasks would be wrong figures.
      if (content !== "complete") return { kind: content };
      const shares = sharesOf(byState.value);
      const tally = tallyHere.value;
      if (shares.total === 0 && tally.byDay.size === 0) return { kind: "empty" };
      const { today, conventions } = calendar.value;
      return {
        kind: "shown",
        shares,
        onTime: tally.onTime,
        streaks: streaksOf(tally, today),
        days: recentDays(tally, today),
        weeks: recentWeeks(tally, today, conventions.firstDay),
        lists: splitByList(lists.value, byList.value),
      };
    });
  }

  readonly retry = (): void => void refresh(this.scope);
}
