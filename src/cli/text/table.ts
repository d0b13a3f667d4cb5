import { oneLine } from "./harmless.ts";
import { Ruler } from "./ruler.ts";
import type { Line, Span } from "./styles.ts";

export interface Column<Item> {
  readonly heading: string;
  readonly cell: (item: Item) => Span;
  readonly alignsRight?: boolean;
  /** The least that it may be cut to. Without this it is never cut. */
  readonly narrowest?: number;
}

interface Filled extends Pick<Column<never>, "alignsRight" | "narrowest"> {
  /** The heading comes first. */
  readonly cells: readonly (Span & { readonly width: number })[];
  width: number;
}

const GAP = 2;

/** Lays items out within a width. A column with nothing in it is left out, and so are the last ones if need be. */
export function table<Item>(items: readonly Item[], columns: readonly Column<Item>[], width: number): Line[] {
  const ruler = new Ruler();
  const filled = columns
    .map((column) => fill(column, items, ruler))
    .filter(({ cells }) => cells.some(({ text }, row) => row > 0 && text !== ""));
  const fitted = fit(filled, width);
  return Array.from({ length: items.length + 1 }, (_, row) => lineOf(fitted, row, ruler));
}

function fill<Item>(column: Column<Item>, items: readonly Item[], ruler: Ruler): Filled {
  const spans: Span[] = [{ text: column.heading, style: "bold" }, ...items.map(column.cell)];
  const cells = spans.map((span) => {
    const text = oneLine(span.text);
    return { text, style: span.style, width: ruler.widthOf(text) };
  });
  return { ...column, cells, width: cells.reduce((widest, { width }) => Math.max(widest, width), 0) };
}

/** Takes from whichever column has most to spare, a cell at a time. */
function fit(columns: readonly Filled[], width: number): readonly Filled[] {
  const spare = (column: Filled): number => Math.max(0, column.width - (column.narrowest ?? Infinity));
  const sum = (of: (column: Filled) => number): number => columns.reduce((all, each) => all + of(each), 0);
  let excess = sum((column) => column.width + GAP) - GAP - width;
  const isSpared = columns.findIndex(({ narrowest }) => narrowest !== undefined) >= columns.length - 1;
  if (excess > sum(spare) && !isSpared) return fit(columns.slice(0, -1), width);
  for (; excess > 0 && columns.length > 0; excess--) {
    const widest = columns.reduce((a, b) => (spare(b) >= spare(a) ? b : a));
    if (widest.narrowest === undefined || widest.width === 1) break;
    widest.width--;
  }
  return columns;
}

function lineOf(columns: readonly Filled[], row: number, ruler: Ruler): Span[] {
  const spans: Span[] = [];
  // Spaces are owed until there is text after them, so that no line ends in any.
  let owed = 0;
  for (const { cells, width, alignsRight } of columns) {
    const cell = cells[row] ?? { text: "", width: 0 };
    const text = cell.width > width ? ruler.shorten(cell.text, width) : cell.text;
    const padding = width - (cell.width > width ? ruler.widthOf(text) : cell.width);
    if (alignsRight) owed += padding;
    if (text !== "") {
      spans.push({ text: " ".repeat(owed) }, { text, style: cell.style });
      owed = 0;
    }
    owed += GAP + (alignsRight ? 0 : padding);
  }
  return spans;
}
