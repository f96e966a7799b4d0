import { periodsUpTo } from "../../../src/umc1000/protocol/bins.ts";
import { wallClockOfDeviceSeconds } from "./device-seconds.ts";

const minuteOf = (instant) => new Date(instant).toISOString().slice(5, 16);

test.each([
  ["starts twice", "America/Havana", "2026-11-01T17:00Z", "11-01T04:00", "11-02T05:00"],
  ["starts twice at UTC", "Atlantic/Azores", "2026-10-25T12:00Z", "10-25T00:00", "10-26T01:00"],
  ["ends twice", "America/Santiago", "2026-04-04T12:00Z", "04-04T03:00", "04-05T04:00"],
  ["has no midnight", "America/Santiago", "2026-09-06T12:00Z", "09-06T04:00", "09-07T03:00"],
  ["gains half an hour", "Australia/Lord_Howe", "2026-04-05T01:00Z", "04-04T13:00", "04-05T13:30"],
  ["is 5:45 ahead", "Asia/Kathmandu", "2026-04-05T06:00Z", "04-04T18:15", "04-05T18:15"],
])("a day that %s lies between its neighbours", (_, zone, noon, start, end) => {
  const [after, day, before] = periodsUpTo("LINE_DAILY", Date.parse(noon) + 86_400_000, 3, zone);
  expect([before.end, day.start, day.end, after.start].map(minuteOf)).toEqual([start, start, end, end]);
  expect(wallClockOfDeviceSeconds(day.seconds)).toMatchObject({ day: Number(noon.slice(8, 10)), hour: 0, minute: 0 });
});

test("a change of half an hour repeats two bins", () => {
  const periods = periodsUpTo("LINE_15_MIN", Date.parse("2026-04-04T15:35Z"), 4, "Australia/Lord_Howe");
  expect(periods.map(({ start, repeated }) => [minuteOf(start), repeated])).toEqual([
    ["04-04T15:30", false],
    ["04-04T15:15", true],
    ["04-04T15:00", true],
    ["04-04T14:15", false],
  ]);
});
