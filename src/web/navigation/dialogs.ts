import type { Id } from "../../domain/model/id.ts";
import type { PickedFile } from "../ports/files.ts";

export type Picker = "due" | "start" | "repeat" | "priority" | "tags" | "move" | "assignee" | "reminders";

/** Something small that opens over a screen. Unlike a route, it is gone after a reload. */
export type DialogRequest =
  | { readonly name: "picker"; readonly picker: Picker; readonly ids: readonly Id[] }
  | { readonly name: "palette" | "help" }
  | { readonly name: "import"; readonly file?: PickedFile }
  /** With no id, these make a new one. */
  | { readonly name: "list"; readonly id?: Id }
  | { readonly name: "section"; readonly listId: Id; readonly id?: Id }
  | { readonly name: "filter"; readonly id?: Id; readonly query?: string }
  | { readonly name: "tag"; readonly id: string }
  | { readonly name: "sharing"; readonly id: Id };
