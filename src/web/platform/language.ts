import { en, type Messages } from "../messages/en.ts";
import { bestLanguage } from "../messages/languages.ts";
import type { Stash } from "../ports/stash.ts";
import type { LanguageChoice } from "../scope/scope.ts";

const FILES = import.meta.glob<Messages>("../messages/languages/*.ts", { import: "messages" });

/** The language that was chosen on this device or, failing that, the browser's. English is always at hand. */
export async function loadLanguage(stash: Stash): Promise<{ text: Messages; language: LanguageChoice }> {
  const loaders = new Map(
    Object.entries(FILES).map(([path, load]) => [path.replace(/^.*\/|\.ts$/g, ""), load]),
  );
  const offered = ["en", ...loaders.keys()];
  const chosen = offered.find((tag) => tag === stash.get("language")) ?? null;
  const text =
    (await loaders
      .get(chosen ?? bestLanguage(navigator.languages, offered) ?? "en")?.()
      .catch(() => undefined)) ?? en;
  document.documentElement.lang = text.locale;

  function choose(tag: string | null): void {
    stash.set("language", tag);
    location.reload();
  }
  return { text, language: { offered, chosen, choose } };
}
