import { fail, ok } from "../../domain/result.ts";
import type { Bundle, ImportedTask, Importer, ReadProblem } from "../bundle.ts";
import { exported, FORMAT, VERSION, type Exported } from "./schema.ts";

export const tickmarkJson: Importer = {
  format: "json",
  recognises: (_text, json) => valueAt(json, ["format"]) === FORMAT,
  read(_text, json) {
    const version = valueAt(json, ["version"]);
    if (typeof version === "number" && version > VERSION)
      return fail({ code: "newerVersion", value: String(version) });
    const parsed = exported.safeParse(json);
    return parsed.success
      ? ok(bundleOf(parsed.data))
      : fail(badValue(json, parsed.error.issues[0]?.path ?? []));
  },
};

function valueAt(json: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce((value, key) => (value as Record<PropertyKey, unknown> | null | undefined)?.[key], json);
}

function badValue(json: unknown, path: readonly PropertyKey[]): ReadProblem {
  const value = valueAt(json, path);
  const field = path
    .map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`))
    .join("")
    .slice(1);
  if (value === undefined) return { code: "badValue", field, detail: "It is missing" };
  return { code: "badValue", field, value: typeof value === "string" ? value : JSON.stringify(value) };
}

function bundleOf({ userId, preferences, lists, tasks, filters, completions }: Exported): Bundle {
  const listNames = new Map(lists.map(({ id, name }) => [id, name]));
  return {
    tasks: tasks.map(
      ({
        id,
        listId,
        sectionId,
        parentId,
        assigneeId,
        completedAt,
        deletedAt,
        comments,
        ...content
      }): ImportedTask => ({
        ...content,
        key: id,
        keyIsStable: true,
        list: listNames.get(listId),
        listKey: listId,
        sectionKey: sectionId ?? undefined,
        parentKey: parentId ?? undefined,
        isMine: assigneeId === userId,
        completedAt: completedAt ?? undefined,
        deletedAt: deletedAt ?? undefined,
        // Nobody can write in another's name, so the name goes into the text.
        comments: comments.map(({ text, createdAt, author }) => ({
          text: author ? `${author}: ${text}` : text,
          createdAt,
        })),
      }),
    ),
    lists: [],
    notices: [],
    account: {
      preferences,
      lists: lists.map(({ sections, ...list }) => ({ ...keyed(list), sections: sections.map(keyed) })),
      filters: filters.map(keyed),
      completions: completions.map(({ listId, ...completion }) => ({
        ...keyed(completion),
        listKey: listId,
      })),
    },
  };
}

function keyed<Item extends { id: string }>({ id, ...rest }: Item): Omit<Item, "id"> & { key: string } {
  return { ...rest, key: id };
}
