import { startWritableRig } from "../../changes/mutations.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { describeWithPostgres, startPostgres } from "../../support/postgres.ts";
import { startTestGateway } from "../../support/rig.ts";
import { subscribeBySse } from "../../support/subscriber.ts";
import { until } from "../../support/until.ts";
import { expectEachAskedOnce, historyOf, runUntil, startCollecting } from "../../umc1000/history/collecting.ts";
import { change } from "../database/changing.ts";
import { openDatabase } from "../../support/databases.ts";
import { trailOf } from "./released.ts";

const EVENTS = "subscription ($after: String) { events(after: $after) { __typename cursor at } }";
const RECORDS =
  "{ alarmHistory { nodes { id firstSeenAt clearedAt acknowledgement { note } alarm { id userText } } } }";
const at = (time) => `2026-07-04T${time}:00Z`;

async function moveToPostgres(rig) {
  await rig.gateway.close();
  return startTestGateway({ ...rig.settings, database: (await startPostgres()).settings }, { clock: rig.clock });
}

describeWithPostgres("when database is added to a gateway that had the embedded one", () => {
  test("keys and cursors stay good", async () => {
    const rig = await startWritableRig({ stateDir: scratchFolder() });
    const subscriber = await subscribeBySse(rig.url, EVENTS);
    for (const key of ["a", "b"]) await change(rig, key);
    const [[first, second], trail] = [await subscriber.got(2), await trailOf(rig)];
    const moved = await moveToPostgres(rig);
    expect(await trailOf(moved)).toEqual(trail);
    expect(await (await subscribeBySse(moved.url, EVENTS, { variables: { after: first.cursor } })).got(1)).toEqual([
      second,
    ]);
  });

  test("alarm records and acknowledgements come along, and a standing alarm clears in its own record", async () => {
    const rig = await startWritableRig({ stateDir: scratchFolder(), device: { pollSeconds: 30 } });
    const recordsOf = async (gateway) => (await gateway.data(RECORDS)).alarmHistory.nodes;
    const doorIn = async (gateway) => (await recordsOf(gateway)).find(({ alarm }) => alarm.userText === "Door");
    const door = rig.system.raiseAlarm({ location: { terminal: 2 }, userText: "Door" });
    const { id, alarm } = await until(() => (rig.clock.advance(1000), doorIn(rig)));
    await rig.data(`mutation { acknowledgeAlarm(input: { alarm: "${alarm.id}", note: "Seen" }) { __typename } }`);
    const before = await recordsOf(rig);

    const moved = await moveToPostgres(rig);
    expect(await recordsOf(moved)).toEqual(before);
    rig.system.clearAlarm(door);
    await until(async () => (rig.clock.advance(1000), (await doorIn(moved)).clearedAt));
    expect(await doorIn(moved)).toMatchObject({ id, acknowledgement: { note: "Seen" } });
    expect(await recordsOf(moved)).toHaveLength(before.length);
  });

  test("bins come along, and none is asked for again", async () => {
    const rig = await startCollecting();
    const binsOf = (gateway) => historyOf(gateway, at("11:00"), at("12:00"), { port: null, fields: "port raw" });
    await runUntil(at("12:06"), rig);
    const before = await binsOf(rig);

    const moved = await moveToPostgres(rig);
    expect([await binsOf(moved), before.gaps]).toEqual([before, []]);
    await runUntil(at("12:29"), moved);
    expect((await historyOf(moved, at("11:00"), at("12:15"))).gaps).toEqual([]);
    expectEachAskedOnce(rig);
  });

  test("so do the many rows of two folders, beside those that it has", async () => {
    const [stateDir, second, { settings: database }] = [scratchFolder(), scratchFolder(), await startPostgres()];
    const key = { device: "elm", type: "LINE_15_MIN", terminal: 1, shelf: 1, slot: 2 };
    const starts = Array.from({ length: 1200 }, (_, n) => Date.now() - n * 1000).reverse();
    async function fill(settings, slots, own, octet) {
      const store = await openDatabase(settings);
      const series = await store.history.bins.register(
        key.device,
        key.type,
        slots.map((slot) => ({ ...key, slot })),
      );
      await store.history.bins.add(
        own.map((start) => ({ series: series.at(-1).id, start, records: Buffer.from([octet]) })),
      );
      const sighting = { terminal: 1, location: null, severity: "MINOR", description: null, raisedAt: null, row: {} };
      const steps = own.map((start) => ({ alarm: { ...sighting, key: `${start}` }, cleared: true }));
      await store.events.advance("elm", undefined, {}, [], [{ at: Date.now(), steps }]);
      await store.close();
    }
    await fill({ stateDir: scratchFolder(), database }, [1, 2], starts.slice(0, 1), 7);
    await fill({ stateDir }, [2], starts.slice(0, 1100), 8);
    await fill({ stateDir: second }, [2], starts.slice(1100), 8);

    await (await openDatabase({ stateDir: second, database })).close();
    const { history } = await openDatabase({ stateDir, database });
    const bins = await history.bins.read(key, { from: 0, to: Date.now() + 1 });
    expect(bins.map(({ start, records }) => [start, ...records])).toEqual(starts.map((start, n) => [start, n ? 8 : 7]));
    expect(await history.alarms.search({ limit: 2000 })).toHaveLength(1 + starts.length);
  });
});
