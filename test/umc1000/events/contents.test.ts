import { traps } from "../../../src/umc1000/protocol/traps.ts";
import { mutate, mutations, startWritableRig } from "../../changes/mutations.ts";
import { atRest, LOOPBACK, startPolled } from "../../events/polled.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { codesOf, startTestGateway } from "../../support/rig.ts";
import { subscribeBySse } from "../../support/subscriber.ts";
import { until } from "../../support/until.ts";

const UMC = "1.3.6.1.4.1.2067.1.1.2";
const SUMMARY = "0101000102010300f11f4000c6";
const integer = (value) => ({ type: "integer", value });
const octets = (hex) => ({ type: "octets", value: Buffer.from(hex, "hex") });

/** A test that has started, and whose own trap never comes. */
async function startTest(kind, firmware = {}) {
  const rig = await startWritableRig({ traps: LOOPBACK, stateDir: scratchFolder(), simulator: { firmware } });
  rig.simulator.trapTarget = { ...LOOPBACK, port: rig.gateway.trapPort };
  await atRest(rig.gateway);
  const begin = async (idempotencyKey) => {
    await mutate(rig, kind, { ...mutations[kind].input, idempotencyKey });
    return Number(rig.simulator.changes.at(-1).varbinds[1].oid.split(".")[14]);
  };
  const operation = async (fields, key = "k1") =>
    (await rig.data(`{ operation(idempotencyKey: "${key}") { ${fields} } }`)).operation;
  const [trap, entry] = kind === "runF5Loopback" ? [traps.f5Loopback, "17.2.1"] : [traps.loopDiagnostics, "18.3.1"];
  const answer = async (number, instance, data, key = "k1") => {
    const values = [integer(number), { type: "ipAddress", value: "127.0.0.1" }, octets(data)];
    const varbinds = values.map((value, at) => ({ oid: `${UMC}.${entry}.${at + 1}.${instance}`, value }));
    rig.system.log.onTrap(trap, varbinds);
    await until(async () => (await operation("outcome", key)).outcome === "APPLIED");
    await atRest(rig.gateway);
  };
  return { ...rig, transaction: await begin("k1"), begin, operation, answer };
}

describe.each(["runF5Loopback", "runLoopDiagnostics"])("the result of %s", (kind) => {
  test("is matched by the trap's INTEGER", async () => {
    const rig = await startTest(kind);
    await rig.answer(rig.transaction, 0, SUMMARY);
    expect(await rig.operation("response")).toEqual({ response: [SUMMARY] });
    expect(rig.simulator.changes).toHaveLength(1);
  });

  test("is matched by the instance where the INTEGER names no test", async () => {
    const rig = await startTest(kind);
    await rig.answer(0, rig.transaction, SUMMARY);
    expect(await rig.operation("response")).toEqual({ response: [SUMMARY] });
  });

  test("goes to the INTEGER's test, where the instance names another", async () => {
    const rig = await startTest(kind);
    await rig.answer(rig.transaction, await rig.begin("k2"), SUMMARY);
    expect(await rig.operation("outcome", "k2")).toEqual({ outcome: "ACCEPTED" });
  });
});

test.each([
  ["highFirst", "010100 8001 0103 fff1 9c40 ffe2"],
  ["lowFirst", "010100 0180 0301 f1ff 409c e2ff"],
])("a loop's margin and power can be negative, and are read %s like the dumps", async (byteOrder, data) => {
  const rig = await startTest("runLoopDiagnostics", { byteOrder });
  await rig.answer(0, rig.transaction, data.replaceAll(" ", ""));
  const { result, roundTrips } = await rig.counting(() =>
    rig.operation("loopDiagnostics { loopAttenuation signalAttenuation snrMargin attainableRate transmitPower }"),
  );
  expect([Object.values(result.loopDiagnostics), roundTrips]).toEqual([[32_769, 259, -15, 40_000, -30], 0]);
});

test("a loop test on an agent without dumps is read with the high octet first", async () => {
  const rig = await startTest("runLoopDiagnostics", { commandTable: false });
  await rig.answer(0, rig.transaction, SUMMARY);
  expect(await rig.operation("loopDiagnostics { snrMargin }")).toEqual({ loopDiagnostics: { snrMargin: 0xf1 } });
});

test("a loop test's result stays the same while its device is down, and when that has left the configuration", async () => {
  const rig = await startTest("runLoopDiagnostics", { byteOrder: "lowFirst" });
  const raw = "01010001800301f1ff409ce2ff";
  await rig.answer(0, rig.transaction, raw);
  rig.agent.down = true;
  expect(codesOf(await rig.query('{ system(name: "elm") { clock } }'))).toEqual(["DEVICE_UNREACHABLE"]);
  const query = '{ operation(idempotencyKey: "k1") { loopDiagnostics { raw snrMargin } } }';
  const expected = { operation: { loopDiagnostics: { raw, snrMargin: -15 } } };
  expect(await rig.data(query)).toEqual(expected);

  await rig.gateway.close();
  const devices = rig.settings.devices.map((device) => ({ ...device, name: "oak" }));
  const later = await startTestGateway({ ...rig.settings, devices, traps: undefined }, { clock: rig.clock });
  expect(await later.data(query)).toEqual(expected);
});

test.each([".0", ".3.0", ".0.0"])("an alarm trap whose instance is %s is read by its values", async (instance) => {
  const rig = await startPolled({ traps: true });
  const { log } = rig.system;
  const send = log.onTrap;
  const moved = (oid) => oid.replace(/(\.2\.8\.3\.1\.\d)(\..*)?$/, `$1${instance}`);
  log.onTrap = (trap, varbinds) =>
    send(
      trap,
      varbinds.map(({ oid, value }) => ({ oid: moved(oid), value })),
    );
  rig.system.passingEvent({ location: { terminal: 3 }, severity: "EVENT", userText: "Door" });
  await rig.trapped();
  expect(await rig.news()).toEqual(["PassingAlarm Door"]);
});

describe("an event of a history", () => {
  const fields = `... on ThresholdCrossed { raw record { raw } } ... on AutonomousEvent { raw messageType record { raw } }`;

  test("has the record that the history has", async () => {
    const rig = await startPolled();
    const subscriber = await subscribeBySse(rig.url, `subscription { events { ${fields} } }`);
    rig.system.crossThreshold(Buffer.from("aabb", "hex"));
    rig.system.autonomousEvent(0xbb, Buffer.from("ccdd", "hex"));
    await rig.poll();
    const { system } = await rig.data(`{ system(name: "elm") {
      thresholdCrossings { nodes { record { raw } } } autonomousEvents { nodes { messageType record { raw } } } } }`);
    expect(await subscriber.got(2)).toEqual([
      { raw: "01aabb", ...system.thresholdCrossings.nodes[0] },
      { raw: "01bb02ccdd", ...system.autonomousEvents.nodes[0] },
    ]);
  });

  test("has it when it was stored in format 1, and costs the device nothing", async () => {
    const rig = await startPolled();
    const stored = [
      '{"format":1,"device":"elm","at":0,"kind":"THRESHOLD_CROSSED","number":1,"raw":"01aabb"}',
      '{"format":1,"device":"elm","at":0,"kind":"AUTONOMOUS_EVENT","number":1,"raw":"01bb02ccdd"}',
      '{"format":1,"device":"elm","at":0,"kind":"THRESHOLD_CROSSED","number":2,"raw":"02aabb"}',
    ];
    await atRest(rig.gateway);
    for (const line of stored) await rig.gateway.services.store.events.publishOnce(line, 1000, JSON.parse(line));
    const { result: subscriber, roundTrips } = await rig.counting(async () => {
      const query = `subscription { events(after: "${rig.start}") { ${fields} } }`;
      const started = await subscribeBySse(rig.url, query);
      await until(() => started.results.length === stored.length);
      return started;
    });
    expect(subscriber.results.map((result) => [result.data.events, codesOf(result)])).toEqual([
      [{ raw: "01aabb", record: { raw: "aabb" } }, undefined],
      [{ raw: "01bb02ccdd", messageType: 0xbb, record: { raw: "ccdd" } }, undefined],
      [{ raw: "02aabb", record: null }, ["BAD_DEVICE_DATA"]],
    ]);
    expect(roundTrips).toBe(0);
  });
});
