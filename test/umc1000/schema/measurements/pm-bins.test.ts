import { getPmBin } from "../../../../src/umc1000/protocol/commands/measurements.ts";
import { counterCommands } from "../../../../src/umc1000/simulator/commands/counters.ts";
import { afterTest } from "../../../support/clean-up.ts";
import { TestClock } from "../../../support/clock.ts";
import { codesOf } from "../../../support/rig.ts";
import { wallClockOfDeviceSeconds } from "../../protocol/device-seconds.ts";
import { elm, layoutFile, onCard, startMeasuring } from "./asking.ts";

const MINUTE = 60_000;
const ADSL = "2-1-4";
const inChicago = (now) => startMeasuring({ timeZone: "America/Chicago" }, { clock: new TestClock(Date.parse(now)) });
const two = (number) => String(number).padStart(2, "0");

/** What the device's clock showed at each bin's start, as the simulator wrote it into the record. */
function shownTimes(bins) {
  return bins.map(({ fields }) => {
    const { day, hour, minute } = wallClockOfDeviceSeconds(fields.find(({ name }) => name === "startSeconds").value);
    return `${two(day)} ${two(hour)}:${two(minute)}`;
  });
}
const timed = (args) => `pmBins(port: 3, ${args}) { start finished repeated fields { name value } }`;

describe("transactions", () => {
  test("one bin of all ports is one, and a later ask for one port is served from it", async () => {
    const rig = await startMeasuring();
    const until = 'until: "2026-07-04T17:00:00Z"';
    const { pmBins } = await rig.card(ADSL, `pmBins(type: LINE_15_MIN, ${until}) { port erroredSeconds }`);
    expect(pmBins.map(({ port }) => port)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(pmBins[2].erroredSeconds).toBeGreaterThan(20);
    expect(rig.sent(18)).toMatchObject([{ port: 0, ports: 6 }]);
    rig.later();
    const one = await rig.card(ADSL, `pmBins(type: LINE_15_MIN, port: 3, ${until}) { port erroredSeconds }`);
    expect(one.pmBins).toEqual([pmBins[2]]);
    expect(rig.sent(18)).toEqual([]);
  });

  test("aliases of several ports are one for each bin", async () => {
    const rig = await startMeasuring({ device: { layout: undefined } });
    const alias = (name, port, last) => `${name}: pmBins(type: LINE_15_MIN, port: ${port}, last: ${last}) { port raw }`;
    const card = await rig.card(ADSL, alias("a", 2, 12) + alias("b", 5, 12) + alias("c", 6, 2));
    expect(rig.sent(18).map(({ port }) => port)).toEqual(Array(12).fill(0));
    expect(card.b.map(({ port, raw }) => [port, raw.slice(0, 2)])).toEqual(Array(12).fill([5, "05"]));
  });

  test("a finished bin is read once, and a running one is read again until it has finished", async () => {
    const rig = await startMeasuring();
    const day = () => rig.card(ADSL, "pmBins(type: LINE_15_MIN, port: 3, last: 96) { finished erroredSeconds }");
    const { pmBins: before } = await day();
    expect(rig.sent(18)).toHaveLength(96);
    expect(before.map(({ finished }) => finished).slice(-2)).toEqual([true, false]);
    rig.later();
    await day();
    expect(rig.sent(18)).toHaveLength(1);

    rig.clock.advance(10 * MINUTE);
    expect((await day()).pmBins.at(-2).finished).toBe(false);
    expect(rig.sent(18)).toHaveLength(2);
    rig.clock.advance(MINUTE);
    const { pmBins: after } = await day();
    expect(rig.sent(18)).toHaveLength(2);
    expect(after.at(-2).finished).toBe(true);
    expect(after.at(-2).erroredSeconds).toBeGreaterThan(before.at(-1).erroredSeconds);
  });

  test("a copy of a running bin never passes for the finished one, however old a copy the caller takes", async () => {
    const rig = await startMeasuring();
    const bin = 'pmBins(type: LINE_15_MIN, port: 3, until: "2026-07-04T18:01:00Z") { finished erroredSeconds }';
    const [early] = (await rig.card(ADSL, bin)).pmBins;
    rig.clock.advance(20 * MINUTE);
    await rig.data(elm("clock"));
    const [late] = (await rig.card(ADSL, bin, { headers: { "cache-control": "max-age=3600" } })).pmBins;
    expect(late.finished).toBe(true);
    expect(late.erroredSeconds).toBeGreaterThan(early.erroredSeconds);
  });

  test.each([
    ["the card is replaced", ({ system }) => system.insertPlugin({ terminal: 2, shelf: 1, slot: 4 }, 0x7f)],
    ["the agent restarts", ({ simulator }) => simulator.restart()],
    ["the clock is set", ({ system }) => system.setClock(system.time.now() - MINUTE)],
  ])("a finished bin is read again when %s", async (_, happen) => {
    const rig = await startMeasuring();
    const bin = 'pmBins(type: LINE_DAILY, port: 1, until: "2026-07-01T00:00:00Z") { raw }';
    await rig.card(ADSL, bin);
    happen(rig);
    rig.later();
    await rig.card(ADSL, bin);
    expect(rig.sent(18)).toHaveLength(2);
  });

  test("a bin is not kept as finished on the word of a clock that has since been set back", async () => {
    const rig = await startMeasuring();
    const bin = 'pmBins(type: LINE_15_MIN, port: 3, until: "2026-07-04T17:46:00Z") { finished }';
    await rig.data(elm("clock"));
    rig.system.setClock(Date.parse("2026-07-04T17:50:00Z"));
    expect(codesOf(await rig.query(onCard(ADSL, bin)))).toEqual(["DEVICE_BUSY"]);
    rig.clock.advance(20 * MINUTE);
    expect((await rig.card(ADSL, bin)).pmBins).toEqual([{ finished: true }]);
    expect(rig.sent(18)).toHaveLength(1);
  });

  test("a shelf that exceeds the limit on round trips is finished by asking again", async () => {
    const rig = await startMeasuring({}, { limits: { roundTrips: 120 } });
    const shelf = elm(
      "terminal(number: 2) { shelf(number: 1) { plugins { pmBins(type: LINE_15_MIN, last: 24) { raw } } } }",
    );
    const ask = () => (rig.later(), rig.query(shelf));
    expect((await ask()).errors[0]).toMatchObject({
      message: "The request needs more than 120 round trips to one device (limits.roundTrips)",
      extensions: { code: "LIMIT_EXCEEDED" },
    });
    let left = 20;
    while ((await ask()).errors && left > 0) left--;
    expect(left).toBeGreaterThan(0);
  });

  test("a silent card is waited for once, not for every bin", async () => {
    const rig = await startMeasuring({ device: { retries: 0 } });
    rig.system.failCommands({ terminal: 2, shelf: 1, slot: 4 }, "silence");
    let silences = 0;
    const { onSilence } = rig.agent;
    rig.agent.onSilence = () => (silences++, onSilence());
    const result = await rig.query(onCard(ADSL, "pmBins(type: LINE_15_MIN, last: 96) { raw }"));
    expect([codesOf(result), silences]).toEqual([["DEVICE_UNREACHABLE"], 1]);
  });
});

describe("ports", () => {
  /** Has the simulator pass its answers for all ports through `alter`. */
  function alterAllPorts(alter) {
    const handler = counterCommands.find(({ command }) => command === getPmBin);
    const { run } = handler;
    handler.run = (system, argument) => (argument.port === 0 ? alter : (same) => same)(run(system, argument));
    afterTest(() => void (handler.run = run));
  }
  const portsAndOctets = async (rig) =>
    (await rig.card(ADSL, "pmBins(type: LINE_15_MIN) { port raw }")).pmBins.map(({ port, raw }) => `${port}:${raw[1]}`);
  const right = ["1:1", "2:2", "3:3", "4:4", "5:5", "6:6"];

  test("an answer with too few records is not dealt out by position", async () => {
    const rig = await startMeasuring({ device: { layout: undefined } });
    alterAllPorts((records) => records.slice(1));
    expect(await portsAndOctets(rig)).toEqual(right);
    expect(rig.sent(18).map(({ port }) => port)).toEqual([0, 1, 2, 3, 4, 5, 6]);
  });

  test("a layout's port wins over the position", async () => {
    const rig = await startMeasuring();
    alterAllPorts((records) => records.slice(1).reverse());
    expect(await portsAndOctets(rig)).toEqual(right);
    expect(rig.sent(18).map(({ port }) => port)).toEqual([0, 1]);
  });

  test("a record that names another port than was asked for keeps its port and raw, and gets an error", async () => {
    const entry = "{ record: pmBin, length: 21, fields: [{ name: port, offset: 0, type: u8, scale: 2 }] }";
    const rig = await startMeasuring({ device: { layout: layoutFile(`{ name: n, source: s, records: [${entry}] }`) } });
    const result = await rig.query(onCard(ADSL, "pmBins(type: LINE_DAILY, port: 2) { port raw erroredSeconds }"));
    expect(result.data.system.plugin.pmBins).toEqual([{ port: 2, raw: expect.any(String), erroredSeconds: null }]);
    expect(result.errors).toMatchObject([{ message: expect.stringMatching(/is of port 4, but port 2 was asked/) }]);
  });

  test("an IMA card's groups count from 0 and are asked one by one", async () => {
    const rig = await startMeasuring({}, { cardTypes: [{ type: "0x92", family: "ima" }] });
    rig.system.insertPlugin({ terminal: 2, shelf: 1, slot: 15 }, 0x92);
    const { pmBins } = await rig.card("2-1-15", "pmBins(type: PATH_DAILY) { port }");
    expect(pmBins.map(({ port }) => port)).toEqual([0, 1, 2, 3]);
    expect(rig.sent(18)).toMatchObject([0, 1, 2, 3].map((port) => ({ port, ports: 4, family: "ima" })));
  });

  test("all 15-minute bins come port by port, with no start", async () => {
    const rig = await startMeasuring({ device: { layout: layoutFile("{ name: n, source: s, records: [] }") } });
    const { pmBins } = await rig.card(ADSL, "pmBins(type: ALL_15_MIN) { port start finished raw }");
    expect(pmBins).toHaveLength(6 * 32);
    for (const { raw, ...bin } of pmBins) expect(bin).toEqual({ port: Number(raw[1]), start: null, finished: false });
  });
});

describe("time", () => {
  test("now is the device's clock, and midnight is its zone's", async () => {
    const rig = await inChicago("2026-07-04T18:05:00Z");
    rig.system.setClock(Date.parse("2026-01-01T06:10:00Z"));
    const { a, b } = await rig.card(
      ADSL,
      `a: ${timed("type: LINE_15_MIN, last: 2")} b: ${timed("type: LINE_DAILY, last: 2")}`,
    );
    expect(shownTimes(a)).toEqual(["31 23:45", "01 00:00"]);
    expect(a.map(({ start }) => start)).toEqual(["2026-01-01T05:45:00.000Z", "2026-01-01T06:00:00.000Z"]);
    expect(shownTimes(b)).toEqual(["31 00:00", "01 00:00"]);
    expect(b.map(({ finished }) => finished)).toEqual([true, false]);
  });

  test("in spring the missing hour has no bins, and the day is 23 hours long", async () => {
    const rig = await inChicago("2026-03-09T12:00:00Z");
    const quarters = timed('type: LINE_15_MIN, last: 3, until: "2026-03-08T03:05:00-05:00"');
    const { a, b } = await rig.card(ADSL, `a: ${quarters} b: ${timed("type: LINE_DAILY, last: 2")}`);
    expect(shownTimes(a)).toEqual(["08 01:30", "08 01:45", "08 03:00"]);
    expect(b.map(({ start }) => start)).toEqual(["2026-03-08T06:00:00.000Z", "2026-03-09T05:00:00.000Z"]);
  });

  test("in autumn the repeated hour is listed once, and is not finished until it has passed twice", async () => {
    const rig = await inChicago("2026-11-01T01:50:00-05:00");
    const lastSix = async () => (await rig.card(ADSL, timed("type: LINE_15_MIN, last: 6"))).pmBins;
    const finished = (bins) => shownTimes(bins.filter((bin) => bin.finished));
    expect(finished(await lastSix())).toEqual(["01 00:30", "01 00:45"]);

    rig.clock.advance(30 * MINUTE);
    const during = await lastSix();
    expect(shownTimes(during)).toEqual(["01 00:30", "01 00:45", "01 01:30", "01 01:45", "01 01:00", "01 01:15"]);
    expect(during.map(({ repeated }) => repeated)).toEqual([false, false, true, true, true, true]);
    expect(during.at(-1).start).toBe("2026-11-01T07:15:00.000Z");
    expect(finished(during)).toEqual(["01 00:30", "01 00:45"]);

    rig.clock.advance(45 * MINUTE);
    expect(finished(await lastSix())).toEqual(["01 00:45", "01 01:00", "01 01:15", "01 01:30", "01 01:45"]);
  });

  test("a day that has no midnight is still asked for by its date", async () => {
    const clock = new TestClock(Date.parse("2026-09-07T12:00:00Z"));
    const rig = await startMeasuring({ timeZone: "America/Santiago" }, { clock });
    const { pmBins } = await rig.card(ADSL, timed("type: LINE_DAILY, last: 3"));
    expect(shownTimes(pmBins)).toEqual(["05 00:00", "06 00:00", "07 00:00"]);
  });

  test.each([
    ["2026-07-04T18:14:00Z", /until must not be later than the device's clock, which shows 2026-07-04T18:05/],
    ["1991-12-31T23:59:59Z", /until reaches back before 1992/],
    ["1992-01-01T00:20:00Z", /last reaches back before 1992/],
  ])("until %s is refused", async (until, message) => {
    const rig = await startMeasuring();
    const { errors } = await rig.query(onCard(ADSL, timed(`type: LINE_15_MIN, last: 3, until: "${until}"`)));
    expect(errors).toMatchObject([{ message: expect.stringMatching(message), extensions: { code: "BAD_USER_INPUT" } }]);
    expect(rig.sent(18)).toEqual([]);
  });

  test("an old reading of the clock does not put a past moment in the future", async () => {
    const rig = await startMeasuring();
    await rig.data(elm("clock"));
    rig.clock.advance(30 * MINUTE);
    const bin = timed('type: LINE_15_MIN, until: "2026-07-04T18:20:00Z"');
    const { pmBins } = await rig.card(ADSL, bin, { headers: { "cache-control": "max-age=3600" } });
    expect(shownTimes(pmBins)).toEqual(["04 18:15"]);
  });

  test("a clock that shows an hour which its zone skips is an error, and no bin ahead of it is read", async () => {
    const clock = new TestClock(Date.parse("2026-03-08T02:40:00-06:00"));
    const rig = await startMeasuring({ timeZone: "Etc/GMT+6", device: { timeZone: "America/Chicago" } }, { clock });
    const { errors } = await rig.query(onCard(ADSL, timed("type: LINE_15_MIN, last: 3")));
    expect(errors).toMatchObject([{ message: expect.stringMatching(/a time that America\/Chicago skips/) }]);
    expect(rig.sent(18)).toEqual([]);
  });

  test("a clock that was never set is an error that says so", async () => {
    const rig = await startMeasuring();
    rig.system.setClock(null);
    const { errors } = await rig.query(onCard(ADSL, timed("type: LINE_DAILY")));
    expect(errors[0].message).toMatch(/clock has never been set/);
    expect(rig.sent(18)).toEqual([]);
  });
});
