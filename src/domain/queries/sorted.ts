export type Order<Item> = (a: Item, b: Item) => number;

/** Where an item is, or would go, in a sorted array. The order must never call two different items equal. */
function positionOf<Item>(sorted: readonly Item[], item: Item, order: Order<Item>): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (order(sorted[middle] as Item, item) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Past this many changes, one pass and one sort beat a splice for each. */
const MOST_SPLICES = 50;

/** A sorted array without some of its items and with others. */
export function resorted<Item>(
  sorted: readonly Item[],
  { remove, add }: { readonly remove: readonly Item[]; readonly add: readonly Item[] },
  order: Order<Item>,
): readonly Item[] {
  if (remove.length + add.length === 0) return sorted;
  if (remove.length + add.length > MOST_SPLICES) {
    const removed = new Set(remove);
    return [...sorted.filter((item) => !removed.has(item)), ...add].sort(order);
  }
  const result = [...sorted];
  for (const item of remove) {
    const position = positionOf(result, item, order);
    if (result[position] === item) result.splice(position, 1);
  }
  for (const item of add) result.splice(positionOf(result, item, order), 0, item);
  return result;
}
