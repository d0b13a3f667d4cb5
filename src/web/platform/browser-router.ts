import { signal } from "@preact/signals-core";
import { parametersOf, parseRoute, pathOf, trailOf, type Route, type Router } from "../navigation/route.ts";

/**
 * Keeps the browser's history in the shape of the route: a list, above it a task, above that its editor.
 * So Back always goes one level up, however many tasks were opened and closed on the way.
 */
export function browserRouter(): Router {
  const read = (): Route => parseRoute(location.pathname + location.search);
  const route = signal(read());
  // Going back is asynchronous. Meanwhile the route may change again, and is followed on arrival.
  let isGoingBack = false;

  /** The paths of the current entry and of the ones under it, as `follow` noted them. */
  const stack = (): string[] => (history.state as { trail?: string[] } | null)?.trail ?? [];

  function follow(): void {
    const [have, want] = [stack(), trailOf(route.peek())];
    const firstDifference = want.findIndex((path, level) => path !== have[level]);
    let level = firstDifference < 0 ? want.length : firstDifference;
    const staysInView = level > 0;
    const back = staysInView ? have.length - Math.min(level + 1, want.length) : 0;
    if (back > 0) {
      isGoingBack = true;
      return history.go(-back);
    }
    for (; level < want.length; level++) {
      const replaces = staysInView ? level < stack().length : stack().length === 0;
      history[replaces ? "replaceState" : "pushState"](
        { trail: want.slice(0, level + 1) },
        "",
        want[level] + parametersOf(route.peek()),
      );
    }
    if (location.search !== parametersOf(route.peek()))
      history.replaceState(history.state, "", pathOf(route.peek()));
  }

  addEventListener("popstate", () => {
    if (!isGoingBack) route.value = read();
    isGoingBack = false;
    follow();
  });
  follow();

  return {
    route,
    go(next: Route) {
      route.value = next;
      if (!isGoingBack) follow();
    },
  };
}
