// The console's arithmetic, which needs no browser.
import { seriesOf } from "../../src/console/card/bin-series.ts";
import { bitsPerSecond } from "../../src/console/devices/interface-rates.ts";
import { treesOf } from "../../src/console/system/tree.ts";

const QUARTER = 900_000;
const HOUR = 4 * QUARTER;

describe("a port's bins as a plot", () => {
  test("a missing bin is a gap with no line, and a zero is a zero", () => {
    const counts = [1, 2, 5].map((at) => ({ start: at * QUARTER, value: at === 2 ? 0 : 7 }));
    const { times, values, gaps } = seriesOf(counts, "LINE_15_MIN", [0, 8 * QUARTER]);
    expect(gaps.map((gap) => gap.map((time) => time / QUARTER))).toEqual([
      [0, 1],
      [3, 5],
      [6, 8],
    ]);
    const valueAt = (quarters) => values[times.findLastIndex((time) => time <= quarters * QUARTER)];
    expect([1.5, 2.5, 3.5, 4.5, 5.5, 6.5].map(valueAt)).toEqual([7, 0, null, null, 7, null]);
  });

  test("days of 23 and 25 hours leave no gap", () => {
    const counts = [0, 23, 48].map((hour) => ({ start: hour * HOUR, value: 1 }));
    expect(seriesOf(counts, "LINE_DAILY", [0, 72 * HOUR]).gaps).toEqual([]);
  });
});

describe("an interface's rate", () => {
  const FAST = { ifSpeed: 100e6 };
  test.each([
    ["a 32-bit counter", { ifInOctets: 1000 }, { ...FAST, ifInOctets: 2000 }, 800],
    ["one that has wrapped", { ifInOctets: 2 ** 32 - 500 }, { ...FAST, ifInOctets: 500 }, 800],
    [
      "one that went back further than the link could carry it round",
      { ifInOctets: 9000 },
      { ...FAST, ifInOctets: 5 },
      null,
    ],
    ["one that went back at an unknown speed", { ifInOctets: 2 ** 32 - 500 }, { ifInOctets: 500 }, null],
    [
      "one that could wrap unseen",
      { ifInOctets: 1 },
      { ifSpeed: 2 ** 32 - 1, ifHighSpeed: 10_000, ifInOctets: 9 },
      null,
    ],
    ["a 64-bit counter", { ifHCInOctets: "18446744073709550000" }, { ifHCInOctets: "18446744073709550010" }, 8],
    ["one that was cleared", { ifHCInOctets: "900" }, { ...FAST, ifHCInOctets: "10" }, null],
    [
      "a discontinuity",
      { ifInOctets: 1, ifCounterDiscontinuityTime: 0 },
      { ifInOctets: 9, ifCounterDiscontinuityTime: 5 },
      null,
    ],
  ])("from %s", (_, before, after, bits) => {
    expect(bitsPerSecond(before, after, 10, "In")).toBe(bits);
  });
});

test("a tree has every terminal and span once, even where feeders are unknown or go round", () => {
  const feeders = { 1: null, 2: 1, 3: 1, 4: null, 5: 6, 6: 5 };
  const terminals = Object.entries(feeders).map(([number, up]) => ({
    number: Number(number),
    lastKnownUpstream: up && { number: up },
  }));
  const spans = [
    [1, 2],
    [1, 3],
    [2, 3],
  ].map(([a, b]) => ({ id: `${a}${b}`, near: { location: { terminal: a } }, far: { location: { terminal: b } } }));
  const shape = ({ terminal, spans, branches }) => [
    terminal.number,
    ...spans.map(({ id }) => id),
    ...branches.map(shape),
  ];
  expect(treesOf(terminals, spans).map(shape)).toEqual([[1, [2, "12"], [3, "13", "23"]], [4], [5, [6]]]);
});
