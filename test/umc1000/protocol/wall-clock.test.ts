import fc from "fast-check";
import { DateTime } from "luxon";
import { deviceSecondsOf, instantOf, wallClockAt } from "../../../src/umc1000/protocol/wall-clock.ts";
import { wallClockOfDeviceSeconds } from "./device-seconds.ts";

const CHICAGO = "America/Chicago";
const seed = 20260704;

function clock(text) {
  const [year, month, day, hour, minute, second = 0] = text.split(/\D/).map(Number);
  return { year, month, day, hour, minute, second };
}

test.each([
  ["in winter", "2026-01-15 12:00", "2026-01-15T18:00Z"],
  ["in summer", "2026-07-04 13:05:09", "2026-07-04T18:05:09Z"],
  ["just before clocks go forward", "2026-03-08 01:59:59", "2026-03-08T07:59:59Z"],
  ["just after", "2026-03-08 03:00", "2026-03-08T08:00Z"],
  ["in the skipped hour, on a clock not yet moved", "2026-03-08 02:30", "2026-03-08T08:30Z"],
  ["in the repeated hour, the first time", "2026-11-01 01:30", "2026-11-01T06:30Z"],
  ["after the repeated hour", "2026-11-01 02:00", "2026-11-01T08:00Z"],
])("a reading %s", (_, reading, instant) => {
  expect(instantOf(clock(reading), CHICAGO)).toBe(Date.parse(instant));
});

test("in the repeated hour the nearer moment is taken", () => {
  const near = (moment) => instantOf(clock("2026-11-01 01:30"), CHICAGO, Date.parse(moment));
  expect(near("2026-11-01T06:40Z")).toBe(Date.parse("2026-11-01T06:30Z"));
  expect(near("2026-11-01T07:31Z")).toBe(Date.parse("2026-11-01T07:30Z"));
});

test.each([
  [CHICAGO, "2026-03-08T08:00Z"],
  [CHICAGO, "2026-11-01T07:00Z"],
  ["Australia/Lord_Howe", "2026-04-04T15:00Z"],
  ["Australia/Lord_Howe", "2026-10-03T15:30Z"],
])("in %s every second around %s survives the round trip", (zone, change) => {
  const property = fc.property(fc.integer({ min: -7200, max: 7200 }), (seconds) => {
    const instant = Date.parse(change) + seconds * 1000;
    expect(instantOf(wallClockAt(instant, zone), zone, instant)).toBe(instant);
  });
  fc.assert(property, { seed });
});

test.each([
  "0000-00-00 00:00",
  "65535-255-255 255:255:255",
  "1970-01-01 00:00",
  "2026-02-30 12:00",
  "2026-07-04 24:00",
  "2026-07-04 12:60",
])("%s is no time", (reading) => expect(instantOf(clock(reading), CHICAGO)).toBeNull());

test("device seconds count the wall clock from 1992", () => {
  expect(deviceSecondsOf(clock("1992-01-02 00:00:01"))).toBe(86_401);
  const property = fc.property(
    fc.nat(2 ** 32 - 1),
    (seconds) => deviceSecondsOf(wallClockOfDeviceSeconds(seconds)) === seconds,
  );
  fc.assert(property, { seed });
});

test.each([CHICAGO, "Australia/Lord_Howe", "Pacific/Apia", "Pacific/Kiritimati", "Africa/Casablanca"])(
  "through a year of %s, readings agree with luxon and lead back to their moments",
  (zone) => {
    const differences = [];
    for (let instant = Date.UTC(2011, 0, 5); instant < Date.UTC(2012, 0, 5); instant += 7 * 3_600_000) {
      const { year, month, day, hour, minute, second } = DateTime.fromMillis(instant, { zone });
      const shown = { year, month, day, hour, minute, second };
      const agrees = JSON.stringify(wallClockAt(instant, zone)) === JSON.stringify(shown);
      if (!agrees || instantOf(shown, zone, instant) !== instant) differences.push(shown);
    }
    expect(differences).toEqual([]);
  },
);
