import type { Commands } from "../actions/commands.ts";

const TYPING = "textarea, select, input:not([type=checkbox], [type=radio])";
/** These have their own use for the arrow keys. */
const ARROWED = "[type=radio], [role=grid], [aria-haspopup]";

/** A key as the command table writes it. A character already says whether Shift was held. */
function nameOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const isCharacter = key.length === 1;
  // Some layouts type brackets with Alt, or with AltGr, which reads as Ctrl and Alt.
  if (isCharacter && (altKey || !(ctrlKey || metaKey))) return altKey && /\w/.test(key) ? `Alt+${key}` : key;
  const modifiers = [(ctrlKey || metaKey) && "Mod", altKey && "Alt", shiftKey && "Shift"].filter(Boolean);
  return [...modifiers, isCharacter ? key.toLowerCase() : key].join("+");
}

/** Turns keys into commands, except where they already mean something. */
export function listenToKeys(commands: Commands, signal: AbortSignal): void {
  function onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing || !(event.target instanceof Element) || !event.key)
      return;
    if (document.querySelector("[role=dialog], [role=alertdialog], [role=menu]")) return;
    const key = nameOf(event);
    const isBlankField =
      event.target instanceof HTMLTextAreaElement &&
      event.target.hasAttribute("data-undoes-app") &&
      event.target.value === "";
    const worksInFields = key === "Mod+k" || (isBlankField && /^Mod\+(Shift\+)?z$/.test(key));
    if (event.target.matches(TYPING) && !worksInFields) return;
    if (event.target.closest(ARROWED) && key.startsWith("Arrow")) return;
    if (commands.press(key)) event.preventDefault();
  }
  addEventListener("keydown", onKey, { signal });
}
