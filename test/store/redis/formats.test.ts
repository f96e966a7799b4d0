// Records as format 1 wrote them. A later release must go on reading them, so never edit them: add its own beside them.
import { mutate, startWritableRig } from "../../changes/mutations.ts";
import { describeWithRedis, PATIENT_MS, startRedis } from "../../support/redis.ts";
import { subscribeBySse } from "../../support/subscriber.ts";

const ID = "b5da77ddba815a991ef7b536895d44d7";
const POSITION = "1783184709000001";
const OPERATION = `{"format":1,"id":"${ID}","position":0,"callerId":"anonymous","actor":"anonymous","key":"k1","fingerprint":"b51a7543357fa323421915c21da0433cfa2eb2a7e5e0dbf6baf4a523593fdbe8","kind":"activateSoftware","device":"elm","reason":"Ticket 7","outcome":"RUNNING","requestedAt":1783184709000,"request":[{"oid":"1.3.6.1.4.1.2067.1.1.2.5.1.1.3.21.7.0.1.1.2.1.4.0"}],"response":[],"awaits":{"type":"version","place":{"terminal":2,"shelf":1,"slot":4},"version":"9.1.11"},"target":"version 2-1-4"}`;
const DOOR = String.raw`{"terminal":1,"index":[8,248,21,243,234,239,204,218,255],"occurrence":"07ea0c1510332500","details":"0100320103000000000000010100000007ea0c15103325000e43656e7472616c204f666669636504446f6f72","tl1":"\"LET:MN,MISC,NSA,12-21,16-51-37:\\\"Door\\\"\""}`;
const EVENT = `{"format":1,"device":"elm","at":1783184709000.5,"kind":"ALARM_RAISED","alarm":${DOOR}}`;
const BASELINE = {
  "@revision": "0d0c7f0e-6f0b-4c55-9d1f-3b1f6a2c9e11",
  agent: `{"format":1,"lost":true,"uptime":{"ticks":353880000,"askedAt":1783184709000,"answeredAt":1783184709002},"boot":{"id":0,"relearnedAt":0}}`,
  terminals: `{"format":1,"mark":"0/0/0","boot":0,"rows":[{"terminal":1,"status":2}],"awaited":[]}`,
  plugins: `{"format":1,"mark":"0/7/0/1/","boot":0,"rows":[{"terminal":1,"shelf":1,"slot":15,"type":127}],"awaited":[],"blank":[],"unseen":[]}`,
  "alarms/1": `{"format":1,"mark":"0/0/0/0","number":7,"boot":0,"rows":[${DOOR}],"awaited":[]}`,
  portProfiles: `{"format":1,"boot":0,"number":7}`,
};

const settingsFor = ({ url }) => ({ redis: { url, timeoutMs: PATIENT_MS } });

describeWithRedis("format 1 in Redis", () => {
  test("an operation is read, and its key sends nothing", async () => {
    const redis = await startRedis();
    const fields = { format: 1, position: POSITION, record: OPERATION, state: "running", attempt: "a" };
    await redis.cli("HSET", `umc:{operations}:record:${ID}`, ...Object.entries(fields).flat());
    for (const trail of ["trail", "trail:elm"]) await redis.cli("ZADD", `umc:{operations}:${trail}`, POSITION, ID);
    const rig = await startWritableRig(settingsFor(redis));

    const { operations } = await rig.data(`{ operations(device: "elm") { nodes { kind reason outcome } } }`);
    expect(operations.nodes).toEqual([{ kind: "activateSoftware", reason: "Ticket 7", outcome: "UNKNOWN" }]);
    const input = { terminal: 2, shelf: 1, slot: 4, reason: "Ticket 7" };
    expect(await mutate(rig, "activateSoftware", input)).toMatchObject({ operation: { outcome: "UNKNOWN" } });
    expect(rig.simulator.changes).toEqual([]);
  });

  test("a cursor resumes, an event is read, and a baseline shows what has changed since", async () => {
    const redis = await startRedis();
    await redis.cli("XADD", "umc:{events}:log", "1-0", "stamp", "0123456789ab");
    await redis.cli("XADD", "umc:{events}:log", "2-0", "stamp", "ba9876543210", "event", EVENT);
    await redis.cli("HSET", "umc:{events}:baseline:elm", ...Object.entries(BASELINE).flat());
    const system = { simulator: { terminals: 1, shelves: 1 }, device: { pollSeconds: 30 } };
    const rig = await startWritableRig({ ...system, ...settingsFor(redis) });

    const query = `subscription {
      events(after: "0123456789ab-1", kinds: [ALARM_RAISED, ALARM_CLEARED, PLUGIN_REMOVED, PROVISIONING_CHANGED, DEVICE_FOUND]) {
        kind: __typename ... on AlarmRaised { cursor alarm { userText } } ... on AlarmCleared { alarm { userText } }
        ... on PluginRemoved { location { label } } ... on ProvisioningChanged { table } } }`;
    const [first, ...found] = await (await subscribeBySse(rig.url, query)).got(6);
    expect(first).toEqual({ kind: "AlarmRaised", cursor: "ba9876543210-2", alarm: { userText: "Door" } });
    expect(found).toEqual(
      expect.arrayContaining([
        { kind: "DeviceFound" },
        { kind: "AlarmCleared", alarm: { userText: "Door" } },
        { kind: "PluginRemoved", location: { label: "1-1-15" } },
        { kind: "ProvisioningChanged", table: "PORT_PROFILES" },
      ]),
    );
  });
});
