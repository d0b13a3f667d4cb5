import { english } from "./english/english.ts";
import type { Language } from "./language.ts";

/** The first that finds something in a text is the one that reads it. */
export const LANGUAGES: readonly Language[] = [english];
