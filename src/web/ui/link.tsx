import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { pathOf, type Route } from "../navigation/route.ts";
import { useScope } from "./hooks.ts";
import { hasCommandKey } from "./keys.ts";

/** A real link, so that it can be copied or opened in a new tab, which a plain click follows without a load. */
export function Link({
  to,
  onClick,
  ...props
}: Omit<ComponentProps<"a">, "href"> & { to: Route }): ReactNode {
  const { emit } = useScope();
  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    onClick?.(event);
    if (event.defaultPrevented || hasCommandKey(event) || event.shiftKey) return;
    event.preventDefault();
    emit({ type: "navigate", route: to });
  }
  return <a {...props} href={pathOf(to)} onClick={follow} />;
}
