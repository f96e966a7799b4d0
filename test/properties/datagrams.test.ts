import { createSocket } from "node:dgram";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { decodeMessage, encodeMessage } from "../../src/snmp/message.ts";
import { simulatorLayoutPath } from "../../src/umc1000/simulator/records.ts";
import { LOOPBACK } from "../events/polled.ts";
import { afterTest, endTest } from "../support/clean-up.ts";
import { SILENCE_MS, startRig } from "../support/rig.ts";
import { subscribeBySse } from "../support/subscriber.ts";
import { until } from "../support/until.ts";
import { bytesLike, expectTyped, forAll, snmpValue, spoiling } from "./inputs.ts";

const small = { terminals: 2, shelves: 1, device: { layout: simulatorLayoutPath, writable: true, confirmSeconds: 0 } };
const elm = (fields) => `{ system(name: "elm") { ${fields} } }`;
const questions = [
  ...[
    "01-overview",
    "02-alarms",
    "more/system-alarms",
    "04-shelf",
    "more/spans",
    "more/shelf-lines",
    "more/one-line",
    "more/traffic",
    "more/provisioning",
  ].map((name) => readFileSync(`schema/examples/${name}.graphql`, "utf8")),
  elm("plugins { nodes { id status activeVersion } }"),
];

async function openSocket() {
  const socket = createSocket("udp4").bind(0, "127.0.0.1");
  await once(socket, "listening");
  afterTest(() => socket.close());
  return socket;
}

test("whatever values an agent answers with, a query gets data or typed errors", async () => {
  const plans = fc.array(fc.option(spoiling, { freq: 2 }), { minLength: 5, maxLength: 30 });
  let refused = 0;
  await forAll(90, fc.constantFrom(...questions), plans, fc.nat(30), async (question, plan, spared) => {
    const rig = await startRig({ systems: { elm: small } });
    const send = rig.agent.send.bind(rig.agent);
    let seen = -spared;
    rig.agent.send = (datagram, to) => {
      const { pdu, ...message } = decodeMessage(datagram);
      const varbinds = pdu.varbinds.map((varbind) => plan[seen++ / 2]?.(varbind) ?? varbind);
      send(encodeMessage({ ...message, pdu: { ...pdu, varbinds } }), to);
    };
    let result;
    const asking = rig.query(question).then((answer) => (result = answer));
    // A reply that the gateway discards, or a pause before it tries again, ends only when time passes.
    let [count, quiet] = [0, 0];
    await until(() => {
      [count, quiet] = [rig.agent.count, rig.agent.count === count ? quiet + 1 : 0];
      if (quiet % 20 === 19) rig.clock.advance(SILENCE_MS);
      return result;
    });
    expectTyped(rig, await asking);
    if (result.errors) refused++;
    await endTest();
  });
  expect(refused).toBeGreaterThan(10);
});

test("whatever a trap holds, it is counted and its events can be read", async () => {
  const rig = await startRig({ systems: { elm: small }, traps: LOOPBACK });
  const log = rig.gateway.services.store.events;
  const start = await log.latest();
  const samples = [];
  // The traps are kept as samples, and not sent.
  rig.simulator.trapTarget = { ...LOOPBACK, port: rig.gateway.trapPort };
  rig.agent.sendTrap = (pdu) => samples.push(pdu);
  const subscriber = await subscribeBySse(
    rig.url,
    `subscription { events { at ... on SoftwareMessage { text }
    ... on PassingAlarm { alarm { id severity description raisedAt userText tl1 location { label } } } } }`,
  );
  const alarm = { location: { terminal: 2 }, severity: "MINOR", userText: "x" };
  rig.system.raiseAlarm(alarm);
  rig.system.passingEvent(alarm);
  rig.system.softwareMessage("x");
  await rig.data(`mutation { runLoopDiagnostics(input: {
    system: "elm", idempotencyKey: "k", terminal: 2, icard: 3, pluginType: 127, port: 3 }) { __typename } }`);
  const before = samples.length;
  rig.clock.advance(rig.system.diagnosticMs);
  expect(samples.length).toBeGreaterThan(before);

  const socket = await openSocket();
  const tails = fc.array(fc.oneof(fc.nat(255), fc.nat()), { maxLength: 4 });
  const edit = fc.oneof(
    spoiling,
    fc.tuple(fc.nat(4), tails).map(([cut, tail]) => (varbind) => ({
      ...varbind,
      oid: [...varbind.oid.split(".").slice(0, -cut || undefined), ...tail].join("."),
    })),
  );
  const counted = () => Object.values(rig.gateway.traps.counts).reduce((sum, count) => sum + count);
  await forAll(400, fc.constantFrom(...samples), fc.nat(), edit, async (pdu, at, change) => {
    const varbinds = pdu.varbinds.map((one, place) => (place === at % pdu.varbinds.length ? change(one) : one));
    // A copy of an earlier trap would be dropped uncounted, so each has an uptime of its own.
    const sofar = counted();
    socket.send(
      encodeMessage({ version: "1", community: "public", pdu: { ...pdu, uptime: sofar, varbinds } }),
      rig.gateway.trapPort,
      LOOPBACK.host,
    );
    await until(() => counted() > sofar);
    expectTyped(
      rig,
      await rig.query('{ operation(idempotencyKey: "k") { outcome loopDiagnostics { attainableRate } } }'),
    );
  });
  const eventCount = async () => (await log.read(start, 10_000)).length;
  await until(async () => subscriber.results.length >= (await eventCount()));
  expect(subscriber.events.length).toBeGreaterThan(5);
  expectTyped(rig, subscriber);
});

test("whatever reaches the simulator's socket, it goes on answering", async () => {
  const rig = await startRig({ systems: { elm: small } });
  for (const question of questions) await rig.query(question);
  await rig.data('mutation { setClock(input: { system: "elm", idempotencyKey: "k" }) { __typename } }');
  const encode = (type, varbinds, id = 1, version = "1") =>
    encodeMessage({ version, community: rig.agent.community, pdu: { type, id, status: 0, index: 3, varbinds } });
  const samples = rig.agent.requests.map(({ type, varbinds }) => encode(type, varbinds));
  const oids = fc
    .tuple(
      fc.constantFrom(...rig.agent.requests.flatMap((request) => request.oids)),
      fc.nat(6),
      fc.array(fc.oneof(fc.nat(30), fc.nat())),
    )
    .map(([oid, cut, tail]) => [...oid.split(".").slice(0, -cut || undefined), ...tail].join("."));
  const wellFormed = fc
    .tuple(fc.constantFrom("get", "getNext", "getBulk", "set"), oids, snmpValue)
    .map(([type, oid, value]) => encode(type, [{ oid, value }], 1, "2c"));

  const socket = await openSocket();
  const answered = new Set();
  socket.on("message", (reply) => answered.add(decodeMessage(reply).pdu.id));
  let id = 1_000_000;
  await forAll(600, fc.oneof(bytesLike(...samples), wellFormed), async (datagram) => {
    const uptime = encode("get", [{ oid: "1.3.6.1.2.1.1.3.0", value: { type: "null" } }], ++id);
    for (const one of [datagram, uptime]) socket.send(one, rig.simulator.port, LOOPBACK.host);
    await until(() => answered.has(id));
  });
});
