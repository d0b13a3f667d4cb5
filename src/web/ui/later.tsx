import { signal } from "@preact/signals-core";
import { useEffect, type ComponentType, type ReactNode } from "react";
import { useScope, useSignal } from "./hooks.ts";

/**
 * A component whose code the first screen can do without. It loads once it is mounted and the first rows have been
 * drawn, so one that is always mounted is ready before it is wanted. Unlike `lazy`, it never delays a later mount.
 */
export function later<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  Meanwhile: ComponentType<NoInfer<Props>> = () => null,
): ComponentType<Props> {
  const outcome = signal<{ Component?: ComponentType<Props>; error?: unknown }>({});
  const start = (): void =>
    void load().then(
      (Component) => (outcome.value = { Component }),
      (error: unknown) => (outcome.value = { error }),
    );

  return function Later(props: Props): ReactNode {
    const { Component, error } = useSignal(outcome);
    const { device, clock } = useScope();
    useEffect(() => {
      if (Component) return undefined;
      let hasStarted = false;
      return device.replica.state.subscribe(({ loaded, storageFailed }) => {
        if (hasStarted || (loaded === "nothing" && !storageFailed)) return;
        hasStarted = true;
        requestAnimationFrame(() => clock.after(0, start));
      });
    }, [Component, device, clock]);
    if (error) throw new Error("A part of the app could not be loaded.", { cause: error });
    return Component ? <Component {...props} /> : <Meanwhile {...props} />;
  };
}
