import { until } from "../support/until.ts";

const RETAINED = 20;
const SHORT_MS = 50;
const LONG_MS = 600_000;
const AT = 1_783_184_709_000.5;
const event = (n, at = AT) => ({ format: 1, device: "elm", kind: "SOFTWARE_MESSAGE", at, n, text: "Cañon\0" });
const events = (count, from = 0) => Array.from({ length: count }, (_, n) => event(from + n));
const eventsAfter = async (log, cursor) => (await log.read(cursor, 1000)).map((entry) => entry.event);

/**
 * What every EventLog does. `open({ retained })` gives a new, empty log as `{ log, other, trim }`: `other` is a second
 * gateway's way to it. A log that does not keep to `retained` by itself has `trim(before)`, to drop the events before a time.
 */
export function eventLogContract(open) {
  let log, other, trim, start;
  beforeEach(async () => {
    ({ log, other, trim } = await open({ retained: RETAINED }));
    start = await log.latest();
  });

  test("gives every gateway the same events and cursors, in order, a page at a time", async () => {
    expect(await other.read(start, 10)).toEqual([]);
    await log.advance("elm", undefined, {}, events(3));
    await other.publishOnce("key", LONG_MS, event(3));
    await other.advance("oak", undefined, {}, [event(4)]);
    const entries = await log.read(start, 10);
    expect(entries.map((entry) => entry.event)).toEqual(events(5));
    expect(await other.read(entries[1].cursor, 2)).toEqual(entries.slice(2, 4));
    expect(await other.latest()).toBe(entries[4].cursor);
    expect(await log.read(entries[4].cursor, 10)).toEqual([]);
  });

  test("wakes a listener when another gateway publishes", async () => {
    let woken = 0;
    const stop = log.onPublished(() => woken++);
    await other.advance("elm", undefined, {}, events(1));
    await until(() => woken > 0);
    woken = 0;
    await other.publishOnce("key", LONG_MS, event(1));
    await until(() => woken > 0);
    stop();
    expect(await eventsAfter(log, start)).toEqual(events(2));
  });

  test("of two gateways that saw the same change, one publishes it", async () => {
    const first = await log.advance("elm", undefined, { cards: event(0) }, []);
    const tries = await Promise.all(
      [log, other].map((one) => one.advance("elm", first, { cards: event(1) }, events(1))),
    );
    expect(tries.filter(Boolean)).toHaveLength(1);
    expect(await other.advance("elm", undefined, { cards: event(9) }, events(1))).toBeUndefined();
    expect(await other.advance("oak", first, { cards: event(9) }, events(1))).toBeUndefined();
    expect(await eventsAfter(log, start)).toEqual(events(1));
    expect(await other.baseline("elm")).toEqual({ revision: tries.find(Boolean), parts: { cards: event(1) } });
    expect(await other.baseline("oak")).toBeUndefined();
  });

  test("of many steps at once, each is judged by its own device's revision", async () => {
    const devices = Array.from({ length: 60 }, (_, at) => `s${at}`);
    const firsts = await Promise.all(devices.map((device) => log.advance(device, undefined, { cards: event(0) }, [])));
    const step = (one, at, from) => one.advance(devices[at], from, { cards: event(at + 1) }, at < 3 ? [event(at)] : []);
    const tries = await Promise.all(
      firsts.map((first, at) =>
        Promise.all([step(log, at, "stale"), step(log, at, first), step(log, at, first), step(other, at, first)]),
      ),
    );
    expect(tries.map(([stale, ...rest]) => [stale, rest.filter(Boolean).length])).toEqual(
      devices.map(() => [undefined, 1]),
    );
    expect(await Promise.all(devices.map((device) => other.baseline(device)))).toEqual(
      tries.map((each, at) => ({ revision: each.find(Boolean), parts: { cards: event(at + 1) } })),
    );
    expect((await eventsAfter(log, start)).map(({ n }) => n).sort()).toEqual([0, 1, 2]);
  });

  test("keeps the parts that a step leaves out, and does not fetch a baseline that is known", async () => {
    const first = await log.advance("elm", undefined, { cards: event(0), "alarms/1": event(1) }, []);
    const known = await other.baseline("elm");
    expect(await other.baseline("elm", known)).toBe(known);
    await log.advance("elm", first, { "alarms/1": { format: 99, empty: [] } }, []);
    const { parts } = await other.baseline("elm", known);
    expect(parts).toEqual({ cards: event(0), "alarms/1": { format: 99, empty: [] } });
  });

  test("a log that has lost everything honours no old revision or cursor", async () => {
    await log.advance("elm", undefined, { cards: event(0) }, events(1));
    const [known, cursor] = [await log.baseline("elm"), await log.latest()];
    const { log: fresh } = await open({ retained: RETAINED });
    expect(await fresh.baseline("elm", known)).toBeUndefined();
    await fresh.advance("elm", undefined, { cards: event(0) }, events(3));
    expect(await fresh.advance("elm", known.revision, {}, [])).toBeUndefined();
    for (const old of [start, cursor]) await expect(fresh.read(old, 10)).rejects.toThrow("another log");
  });

  test("publishes once for a key, until its window has passed", async () => {
    const tries = await Promise.all([log, other].map((one) => one.publishOnce("long", LONG_MS, event(0))));
    expect(tries.toSorted()).toEqual([false, true]);
    expect(await log.publishOnce("short", SHORT_MS, event(1))).toBe(true);
    const later = event(2, AT + 2 * SHORT_MS);
    await until(() => other.publishOnce("short", SHORT_MS, later));
    expect(await eventsAfter(log, start)).toEqual([...events(2), later]);
  });

  test("forgets old events, and refuses a cursor that would skip one", async () => {
    const first = await log.advance("elm", undefined, {}, events(500));
    const cursor = await log.latest();
    const recent = events(RETAINED, 500).map((one) => ({ ...one, at: AT + 1000 }));
    await log.advance("elm", first, {}, recent);
    await trim?.(AT + 1000);
    expect(await eventsAfter(other, cursor)).toEqual(recent);
    await expect(other.read(start, 10)).rejects.toThrow("too old");
  });

  test.each(["", "$", "0-0", "no cursor"])("refuses %j as a cursor", async (cursor) => {
    await expect(log.read(cursor, 10)).rejects.toMatchObject({ code: "BAD_USER_INPUT", details: { field: ["after"] } });
  });
}
