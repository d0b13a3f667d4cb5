import type { ReadonlySignal } from "@preact/signals-core";
import {
  createContext,
  useCallback,
  useContext,
  useEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from "react";
import { en, type Messages } from "../messages/en.ts";
import type { Scope } from "../scope/scope.ts";

export const TextContext = createContext<Messages>(en);
export const ScopeContext = createContext<Scope | undefined>(undefined);

export function useText(): Messages {
  return useContext(TextContext);
}

export function useScope(): Scope {
  const scope = useContext(ScopeContext);
  if (!scope) throw new Error("A screen needs a scope around it.");
  return scope;
}

export function useSignal<Value>(signal: ReadonlySignal<Value>): Value {
  const subscribe = useCallback((onChange: () => void) => signal.subscribe(onChange), [signal]);
  return useSyncExternalStore(subscribe, () => signal.peek());
}

/** Makes a view model that lives as long as the component. To start a new one, give the component a new key. */
export function useModel<Model>(create: (scope: Scope) => Model): Model {
  const scope = useScope();
  const [screen] = useState(() => new AbortController());
  const [model] = useState(() => create({ ...scope, signal: screen.signal }));
  useEffect(() => () => screen.abort(), [screen]);
  return model;
}

function useMedia(query: string): boolean {
  const media = useMemo(() => matchMedia(query), [query]);
  const subscribe = useCallback(
    (onChange: () => void) => {
      media.addEventListener("change", onChange);
      return () => media.removeEventListener("change", onChange);
    },
    [media],
  );
  return useSyncExternalStore(subscribe, () => media.matches);
}

/** No room for the sidebar. Style sheets use the same width. */
export function useIsPhone(): boolean {
  return useMedia("(width < 760px)");
}

/** Room for a task beside its list. */
export function useHasPanel(): boolean {
  return useMedia("(width >= 1080px)");
}

export function useHasTouch(): boolean {
  return navigator.maxTouchPoints > 0;
}

export function useDocumentTitle(title: string): void {
  const { appName } = useText();
  useEffect(() => {
    document.title = `${title} · ${appName}`;
  }, [title, appName]);
}
