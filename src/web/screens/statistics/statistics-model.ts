import { computed, type ReadonlySignal } from "@preact/signals-core";
import { countByState, sharesOf, type Shares } from "../../../domain/statistics/shares.ts";
import { refresh } from "../../actions.ts";
import type { Scope } from "../../scope.ts";

export type StatisticsState =
  { readonly kind: "loading" | "failed" | "empty" } | { readonly kind: "shown"; readonly shares: Shares };

export class StatisticsModel {
  readonly state: ReadonlySignal<StatisticsState>;

  constructor(private readonly scope: Scope) {
    const counts = scope.repository.observe(countByState());
    this.state = computed(() => {
      const content = scope.device.content.value;
      // Figures for a part of the tasks would be wrong figures.
      if (content !== "complete") return { kind: content };
      const shares = sharesOf(counts.value);
      return shares.total === 0 ? { kind: "empty" } : { kind: "shown", shares };
    });
  }

  readonly retry = (): void => void refresh(this.scope);
}
