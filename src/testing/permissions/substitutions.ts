import type { Id } from "../../domain/model/id.ts";

/** One place in some arguments that holds an id. */
export interface Slot<Value> {
  readonly path: string;
  readonly original: Id;
  /** The arguments, with another id in that place. */
  readonly fill: (id: Id) => Value;
}

/** Finds every id in a value, at any depth, be it a field, an item or a key. */
export function slotsIn<Value>(value: Value, isId: (text: string) => boolean): Slot<Value>[] {
  function walk(part: unknown, path: string, rebuild: (part: unknown) => Value): Slot<Value>[] {
    if (typeof part === "string") return isId(part) ? [{ path, original: part, fill: rebuild }] : [];
    if (Array.isArray(part))
      return part.flatMap((item, index) =>
        walk(item, `${path}[${index}]`, (next) => rebuild(part.with(index, next))),
      );
    if (typeof part !== "object" || part === null) return [];
    const entries = Object.entries(part as Record<string, unknown>);
    return entries.flatMap(([key, item], index) => {
      const replace = (entry: [string, unknown]): Value =>
        rebuild(Object.fromEntries(entries.with(index, entry)));
      return [
        ...walk(key, `${path} key`, (next) => replace([next as string, item])),
        ...walk(item, `${path}.${key}`, (next) => replace([key, next])),
      ];
    });
  }
  return walk(value, "", (whole) => whole as Value);
}
