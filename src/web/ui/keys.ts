import type { KeyboardEvent } from "react";

/** Safari ends a composition before it reports the key that ended it, and marks that key only by this code. */
const COMPOSING_KEY_CODE = 229;

/** Whether the key belongs to an input method, as the Enter that picks a candidate does. */
export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || nativeEvent.keyCode === COMPOSING_KEY_CODE;
}

export function isEnter(event: KeyboardEvent): boolean {
  return event.key === "Enter" && !isComposing(event);
}

export function hasCommandKey(event: { readonly ctrlKey: boolean; readonly metaKey: boolean }): boolean {
  return event.ctrlKey || event.metaKey;
}

const SYMBOLS: Readonly<Record<string, string>> = {
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
  Escape: "Esc",
};

/** Keys from the command table, as this keyboard has them printed. */
export function writeKeys(keys: string): string {
  const symbols = {
    ...SYMBOLS,
    ...(/Mac|iP/.test(navigator.platform) ? { Mod: "⌘", Alt: "⌥" } : { Mod: "Ctrl" }),
  } as typeof SYMBOLS;
  return keys
    .split(/[+ ]/)
    .map((key) => symbols[key] ?? (key.length === 1 ? key.toUpperCase() : key))
    .join(" ");
}
