import { expect, it } from "vitest";
import { dateOrderOf } from "./date-order.ts";

it.each([
  ["en-GB", "dmy"],
  ["en-US", "mdy"],
  ["zh-CN", "ymd"],
])("writes dates in %s as %s", (locale, order) => {
  expect(dateOrderOf(locale)).toBe(order);
});
