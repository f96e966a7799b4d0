import { traps } from "../../../src/umc1000/protocol/traps.ts";
import { atRest, startPolled } from "../../events/polled.ts";
import { speakerOf } from "../../support/events.ts";
import { describeWithReference, wireVectors } from "../../support/reference.ts";
import { codesOf } from "../../support/rig.ts";
import { subscribeBySse } from "../../support/subscriber.ts";

const UMC = "1.3.6.1.4.1.2067.1.1.2";
const octets = (hex) => ({ type: "octets", value: Buffer.from(hex.replaceAll(" ", ""), "hex") });

/** `told` sends a trap of these values, by their place below the UMC1000's subtree, and gives the subscriber's result. */
async function startListening(fields, timeZone = "America/Chicago") {
  const rig = await startPolled({ traps: true, timeZone });
  const subscriber = await subscribeBySse(rig.url, `subscription { events { ${fields} } }`);
  const told = async (trap, values) => {
    const varbinds = Object.entries(values).map(([oid, value]) => ({ oid: `${UMC}.${oid}.0`, value }));
    rig.system.log.onTrap(trap, varbinds);
    await subscriber.got(1);
    await atRest(rig.gateway);
    return subscriber.results[0];
  };
  return { ...rig, subscriber, told };
}

describe("a software message", () => {
  const FIELDS = "... on SoftwareMessage { text reportedAt type }";
  const text = { "100.3": octets("4869") };
  const message = (time, type) => ({ "100.1": octets(time), "100.2": octets(type), ...text });

  test.each([
    ["07ea 07 04 0d 05 09", "01 00000000", { reportedAt: "2026-07-04T18:05:09.000Z", type: "SYSTEM_ERROR" }, undefined],
    ["0000 00 00 00 00 00", "02 00000000", { reportedAt: null, type: "UNRECOGNIZED" }, undefined],
    ["07ea 07", "01 00000000", { reportedAt: null, type: "SYSTEM_ERROR" }, ["BAD_DEVICE_DATA"]],
  ])("of the time %s and the type %s is %j", async (time, type, expected, codes) => {
    const rig = await startListening(FIELDS);
    const result = await rig.told(traps.softwareMessage, message(time, type));
    expect([result.data.events, codesOf(result)]).toEqual([{ text: "Hi", ...expected }, codes]);
  });

  test("is given without a time that its trap lacks", async () => {
    const rig = await startListening(FIELDS);
    const { data, errors } = await rig.told(traps.softwareMessage, text);
    expect([data.events, errors]).toEqual([{ text: "Hi", reportedAt: null, type: null }, undefined]);
  });

  test("opens as an earlier release stored it", async () => {
    const rig = await startListening(FIELDS);
    await speakerOf(rig)("Old");
    expect([await rig.subscriber.got(1), rig.subscriber.errors]).toEqual([
      [{ text: "Old", reportedAt: null, type: null }],
      [],
    ]);
  });

  test("of the hour that occurs twice is of the pass in which it came", async () => {
    const rig = await startListening(FIELDS);
    const times = ["2026-11-01T06:30:00.000Z", "2026-11-01T07:30:00.000Z"];
    const say = speakerOf(rig);
    for (const time of times) await say("Hi", { time: "07ea0b01011e00", at: Date.parse(time) + 1000 });
    expect((await rig.subscriber.got(2)).map(({ reportedAt }) => reportedAt)).toEqual(times);
  });
});

describe("the rest of an alarm's details", () => {
  const DETAILS = "category terminalName miscellaneous correlationTag { at order raw }";

  async function passing(details, timeZone = undefined) {
    const rig = await startListening(`... on PassingAlarm { alarm { ${DETAILS} } }`, timeZone);
    const { data, errors } = await rig.told(traps.alarm, {
      "8.3.1.1": { type: "integer", value: 2 },
      "8.3.1.2": octets("f815f8fbf2faf6ff"),
      "8.3.1.4": octets(details),
    });
    expect(errors).toBeUndefined();
    return data.events.alarm;
  }

  test("is read from the octets that the MIB gives each", async () => {
    expect(await passing("01 0123 03 04 007f 010280ff 01 02000000 07ea07030c0408 c8 03 456c6d 00")).toEqual({
      category: "EVENT",
      terminalName: "Elm",
      miscellaneous: [1, 2, 128, 255],
      correlationTag: { at: "2026-07-03T17:04:08.000Z", order: 200, raw: "07ea07030c0408c8" },
    });
  });

  test("has a tag with no time from a clock that was never set", async () => {
    expect(await passing("01 0123 03 04 0000 00000000 00 00000000 00000000000000 07 00 00")).toMatchObject({
      terminalName: null,
      correlationTag: { at: null, order: 7, raw: "0000000000000007" },
    });
  });

  test("is the same in the list, in both events and in the history, and costs no request", async () => {
    const rig = await startPolled();
    const fields = `... on AlarmRaised { alarm { ${DETAILS} } } ... on AlarmCleared { alarm { ${DETAILS} } }`;
    const subscriber = await subscribeBySse(
      rig.url,
      `subscription { events(kinds: [ALARM_RAISED, ALARM_CLEARED]) { ${fields} } }`,
    );
    const door = Object.assign(rig.raise("Door"), { misc: Buffer.from([9, 8, 7, 6]) });
    await rig.poll();
    const { result, roundTrips } = await rig.counting(() =>
      rig.data(`{ system(name: "elm") { alarms(first: 1) { nodes { ${DETAILS} } } } }`),
    );
    const [alarm] = result.system.alarms.nodes;
    expect([alarm, roundTrips]).toMatchObject([
      { category: "SET", terminalName: door.terminalName, miscellaneous: [9, 8, 7, 6] },
      0,
    ]);
    rig.system.clearAlarm(door);
    await rig.poll();
    expect(await subscriber.got(2)).toEqual([{ alarm }, { alarm }]);
    const { alarmHistory } = await rig.data(
      `{ alarmHistory(where: { cleared: true }) { nodes { alarm { ${DETAILS} } } } }`,
    );
    expect(alarmHistory.nodes).toEqual([{ alarm }]);
  });

  describeWithReference("in the wire vectors", () => {
    test("is what they say", async () => {
      const vectors = wireVectors().objects.filter(({ meaning }) => meaning.startsWith("umc1CurAlmDetails"));
      expect(vectors).toHaveLength(2);
      for (const { bytes, value } of vectors) {
        const rig = await startListening(`... on AlarmRaised { alarm { ${DETAILS} } }`, "UTC");
        const alarm = {
          terminal: value.terminal,
          index: [],
          occurrence: "07ea07040d050900",
          details: bytes,
          tl1: null,
        };
        await speakerOf(rig)("", { kind: "ALARM_RAISED", alarm });
        expect((await rig.subscriber.got(1))[0].alarm).toMatchObject({
          category: { 1: "SET", 2: "CLEAR", 3: "EVENT" }[value.category],
          terminalName: value.terminalName || null,
          correlationTag: { at: `${value.systemClock.replace(" ", "T")}.000Z` },
        });
      }
    });
  });
});
