import { chinese } from "./chinese/chinese.ts";
import { english } from "./english/english.ts";
import type { Language } from "./language.ts";

/** The first that finds something in a text is the one that reads it. English would take only the 15:00 of 明天 15:00. */
export const LANGUAGES: readonly Language[] = [chinese, english];
