const WIDEST_BAR = 30;

/** One line, narrower than the terminal so that it can be drawn over. */
export function progressLine(label: string, fraction: number, columns: number): string {
  const part = Math.min(1, Math.max(0, fraction || 0));
  const percent = `${Math.floor(part * 100)}%`.padStart(4);
  const width = Math.max(0, Math.min(WIDEST_BAR, columns - label.length - percent.length - 3));
  const bar = "█".repeat(Math.round(part * width)).padEnd(width, "░");
  return `${label} ${bar} ${percent}`.slice(0, columns - 1);
}
