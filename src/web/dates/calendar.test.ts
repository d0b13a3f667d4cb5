import { expect, it } from "vitest";
import { HOUR } from "../../domain/clock.ts";
import { Stage } from "../testing/stage.ts";
import { conventionsOf } from "./calendar.ts";

it.each([
  ["en-US", { firstDay: 7, dateOrder: "mdy", hourCycle: 12 }],
  ["de-DE", { firstDay: 1, dateOrder: "dmy", hourCycle: 24 }],
  ["ja-JP", { firstDay: 7, dateOrder: "ymd", hourCycle: 24 }],
])("knows what %s is used to", (locale, conventions) => {
  expect(conventionsOf(locale)).toEqual(conventions);
});

it("writes dates as briefly as is clear, and follows the settings", async () => {
  const { scope, device } = await Stage.with();
  const dates = ["2026-12-20", "2026-12-21T15:30", "2026-12-25", "2026-12-28", "2027-01-05"];
  const written = () => dates.map((date) => scope.calendar.value.date(date).replace(/\s/g, " "));
  expect(written()).toEqual(["Yesterday", "Today, 15:30", "Friday", "28 Dec", "5 Jan 2027"]);

  await device.edit({ name: "editSettings", args: { set: { dateOrder: "mdy", hourCycle: 12 } } });
  expect(written()).toEqual(["Yesterday", "Today, 3:30 PM", "Friday", "Dec 28", "Jan 5, 2027"]);
});

it("rolls over at midnight, here", async () => {
  const { scope, server } = await Stage.with();
  await server.clock.advance(14 * HOUR - 1);
  expect(scope.calendar.value.today).toBe("2026-12-21");

  await server.clock.advance(1);
  expect(scope.calendar.value.today).toBe("2026-12-22");
});
