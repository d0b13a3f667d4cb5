import { COLORS, type Color, type List } from "../../domain/model/list.ts";

const HEX: Readonly<Record<Color, string>> = {
  gray: "#8F8C85",
  red: "#DC4C45",
  orange: "#DD7733",
  yellow: "#B8900A",
  green: "#36A069",
  teal: "#1C9AA5",
  blue: "#4A7DE2",
  purple: "#A95CD6",
  pink: "#DC5C9B",
};

export function hexOf({ color, caldav }: List): string {
  return caldav?.color?.shownAs === color ? caldav.color.exact : `${HEX[color]}FF`;
}

/** The closest of the app's colours. Nothing, for text that is not `#RRGGBB` or `#RRGGBBAA`. */
export function nearestColor(hex: string): Color | undefined {
  if (!/^#[\da-f]{6}([\da-f]{2})?$/i.test(hex)) return undefined;
  const channel = (text: string, at: number): number => parseInt(text.slice(at, at + 2), 16);
  const distance = (color: Color): number =>
    Math.hypot(...[1, 3, 5].map((at) => channel(hex, at) - channel(HEX[color], at)));
  return COLORS.toSorted((a, b) => distance(a) - distance(b))[0];
}
