import dns from "node:dns/promises";
import { Host } from "../../src/snmp/host.ts";
import { startSimulator } from "../../src/umc1000/simulator/simulator.ts";
import { mutate, mutations } from "../changes/mutations.ts";
import { atRest, LOOPBACK } from "../events/polled.ts";
import { afterTest } from "../support/clean-up.ts";
import { TestClock } from "../support/clock.ts";
import { describeWithRedis, PATIENT_MS, startRedis } from "../support/redis.ts";
import { codesOf, SILENCE_MS, startTestGateway } from "../support/rig.ts";
import { subscribeBySse } from "../support/subscriber.ts";
import { until } from "../support/until.ts";

const HOST = "elm.example";
const [OLD, NEW] = ["127.0.0.2", "127.0.0.3"];
const MINUTE_MS = 60_000;
const NAME = `{ system(name: "elm") { terminal(number: 2) { name } } }`;
const FRESH = { headers: { "cache-control": "max-age=0" } };
const failure = (code) => Object.assign(new Error(`getaddrinfo ${code} ${HOST}`), { code });

/** Stands in for the system's resolver. `answer` is the name's addresses, an error, or a promise of either. */
function startResolver() {
  const real = dns.lookup;
  const resolver = {
    answer: [OLD],
    lookups: 0,
    /** Holds every answer back, until the function that it gives is called or the test ends. */
    stall() {
      let answer;
      resolver.answer = new Promise((resolve) => (answer = () => resolve([OLD])));
      afterTest(answer);
      return answer;
    },
  };
  const spy = jest.spyOn(dns, "lookup").mockImplementation(async (host, options) => {
    if (host !== HOST) return real(host, options);
    resolver.lookups++;
    const answer = await resolver.answer;
    if (!Array.isArray(answer)) throw answer;
    return answer.map((address) => ({ address, family: 4 }));
  });
  afterTest(() => spy.mockRestore());
  return resolver;
}

/** Two systems on one port, alike in their uptimes and sequence numbers, and a gateway that knows one by its name. */
async function startNamed({ device = {}, olderByMs = 0, ...settings } = {}) {
  const [clock, resolver] = [new TestClock(), startResolver()];
  const start = async (host, port, name) => {
    const simulator = await startSimulator({ host, port, clock, record: true });
    afterTest(() => simulator.close());
    simulator.agent.onSilence = () => clock.advance(SILENCE_MS);
    simulator.system.renameTerminal(2, name);
    simulator.system.upgradeMs = 0;
    return simulator;
  };
  const first = await (olderByMs < 0 ? start(OLD, 0, "Old") : start(NEW, 0, "New"));
  clock.advance(Math.abs(olderByMs));
  const second = await (olderByMs < 0 ? start(NEW, first.port, "New") : start(OLD, first.port, "Old"));
  const [old, moved] = olderByMs < 0 ? [first, second] : [second, first];
  clock.advance(60 * MINUTE_MS);
  const elm = { name: "elm", host: HOST, port: old.port, community: "public", writable: true, confirmSeconds: 0 };
  const devices = [{ ...elm, timeoutMs: 100, trustMs: 60 * MINUTE_MS, pollSeconds: 0, ...device }];
  const startGateway = async () => {
    const gateway = await startTestGateway({ devices, ...settings }, { clock });
    return { ...gateway, name: async (options) => (await gateway.data(NAME, options)).system.terminal.name };
  };
  return { ...(await startGateway()), startGateway, resolver, old, moved };
}

describe("a host that is a name", () => {
  test("is resolved again each minute, and a new address drops the copies", async () => {
    const { name, clock, resolver, old, logs } = await startNamed();
    expect([await name(), await name(FRESH), resolver.lookups]).toEqual(["Old", "Old", 1]);
    const asked = old.agent.count;
    resolver.answer = [NEW];
    clock.advance(MINUTE_MS);
    await until(() => logs.find(({ address }) => address === NEW), 5000);
    expect([await name(), resolver.lookups, old.agent.count]).toEqual(["New", 2, asked]);
  });

  test("keeps its copies while its address is among those listed, and takes the first listed when that is silent", async () => {
    const { name, query, clock, resolver, old, moved } = await startNamed();
    await name();
    resolver.answer = [NEW, OLD];
    clock.advance(MINUTE_MS);
    expect([await name(FRESH), moved.agent.count]).toEqual(["Old", 0]);
    old.agent.down = true;
    await until(async () => (clock.advance(1000), !(await query(NAME, FRESH)).errors));
    expect(await name(FRESH)).toBe("New");
  });

  test("keeps its address when one request goes unanswered, but the agent is up", async () => {
    const { name, query, resolver, old, moved } = await startNamed({ device: { retries: 0 } });
    await name();
    resolver.answer = [NEW, OLD];
    old.agent.fault = () => ((old.agent.fault = undefined), "loseRequest");
    expect(codesOf(await query(NAME, FRESH))).toEqual(["DEVICE_UNREACHABLE"]);
    expect([await name(FRESH), moved.agent.count]).toEqual(["Old", 0]);
  });

  test("is resolved again before a change, whose checks read the new address", async () => {
    const { name, resolver, old, moved, ...rig } = await startNamed();
    await name();
    const asked = old.agent.count;
    resolver.answer = [NEW];
    expect((await mutate(rig, "switchProtection")).operation.outcome).toBe("APPLIED");
    expect([old.agent.count, moved.changes.length]).toEqual([asked, 1]);
  });

  test("takes a change at its new address at once, although the old one is known to be down", async () => {
    const { query, resolver, old, moved, ...rig } = await startNamed();
    old.agent.down = true;
    await query(NAME);
    await until(() => rig.gateway.fleet.devices.get("elm").connection.breaker.isDown);
    resolver.answer = [NEW];
    expect((await mutate({ query }, "switchProtection")).operation.outcome).toBe("APPLIED");
    expect(moved.changes).toHaveLength(1);
  });

  test("that moves during the checks is sent nothing, and the key stays free", async () => {
    const { resolver, old, moved, ...rig } = await startNamed();
    old.agent.fault = () => void (resolver.answer = [NEW]);
    const { errors } = await mutate(rig, "switchProtection");
    expect(errors).toMatchObject([
      { message: expect.stringContaining("address"), extensions: { code: "DEVICE_BUSY" } },
    ]);
    expect([old.changes, moved.changes]).toEqual([[], []]);
    expect((await mutate(rig, "switchProtection")).operation.outcome).toBe("APPLIED");
    expect([old.changes.length, moved.changes.length]).toEqual([0, 1]);
  });

  test("that moves after a change is not read back at its new address", async () => {
    const { resolver, old, moved, clock, ...rig } = await startNamed({ device: { timeoutMs: 2 * MINUTE_MS } });
    old.agent.fault = ({ type }) => {
      if (type !== "set") return undefined;
      resolver.answer = [NEW];
      clock.advance(MINUTE_MS);
      return "genErr";
    };
    const { operation } = await mutate(rig, "updateTerminal", { terminal: 2, name: "New" });
    expect(operation.outcome).not.toBe("APPLIED");
    expect([old.changes, moved.changes]).toEqual([[], []]);
  });

  test("that moves after a change does not have it confirmed by what another system shows", async () => {
    const { resolver, old, moved, clock, name, ...rig } = await startNamed();
    resolver.answer = [NEW];
    await mutate(rig, "activateSoftware", { ...mutations.activateSoftware.input, idempotencyKey: "first" });
    resolver.answer = [OLD];
    old.agent.fault = ({ oids: [oid] }) => (oid.includes(".5.1.1.3.21.") ? "loseRequest" : undefined);
    old.agent.onSilence = () => clock.advance(MINUTE_MS / 2);
    expect((await mutate(rig, "activateSoftware")).operation.outcome).toBe("UNKNOWN");
    resolver.answer = [NEW];
    clock.advance(MINUTE_MS);
    expect(await name(FRESH)).toBe("New");
    expect((await mutate(rig, "activateSoftware")).operation.outcome).toBe("UNKNOWN");
    expect([old.changes.length, moved.changes.length]).toEqual([0, 1]);
  });

  test("waits for its minute's look-up behind those of other devices, but a change does not", async () => {
    const clock = new TestClock();
    const resolver = startResolver();
    const hosts = Array.from({ length: 5 }, () => new Host(HOST, clock, () => {}));
    afterTest(() => hosts.forEach((host) => host.close()));
    await Promise.all(hosts.map((host) => host.latest()));
    const answer = resolver.stall();
    clock.advance(MINUTE_MS);
    await until(() => resolver.lookups > 5);
    const confirmed = hosts[4].confirm();
    expect(resolver.lookups).toBe(7);
    answer();
    await confirmed;
  });

  test("is read at its last address while the resolver fails, but takes no change", async () => {
    const { name, clock, resolver, old, logs, ...rig } = await startNamed();
    await name();
    resolver.answer = failure("EAI_AGAIN");
    clock.advance(MINUTE_MS);
    expect(await name(FRESH)).toBe("Old");
    expect(logs).toContainEqual(expect.objectContaining({ level: 40, reason: expect.stringContaining("EAI_AGAIN") }));
    expect(codesOf(await mutate(rig, "switchProtection"))).toEqual(["DEVICE_UNREACHABLE"]);
    expect(old.changes).toEqual([]);
  });

  test("keeps reads waiting for a slow resolver for a second at most", async () => {
    const { name, clock, resolver } = await startNamed();
    await name();
    resolver.stall();
    clock.advance(MINUTE_MS);
    await until(() => resolver.lookups === 2);
    clock.advance(1000);
    expect([await name(FRESH), resolver.lookups]).toEqual(["Old", 2]);
  });

  test("that no longer exists is an error, and its old address is left alone", async () => {
    const { name, query, clock, resolver, old } = await startNamed();
    await name();
    const asked = old.agent.count;
    resolver.answer = failure("ENOTFOUND");
    clock.advance(MINUTE_MS);
    const { errors } = await query(NAME, FRESH);
    expect([errors?.[0].message, old.agent.count]).toEqual([expect.stringContaining("cannot be resolved"), asked]);
    resolver.answer = [OLD];
    await until(async () => (clock.advance(1000), !(await query(NAME, FRESH)).errors));
  });

  test("has its traps believed from the new address alone, as soon as a change has found that", async () => {
    const { resolver, old, moved, gateway, ...rig } = await startNamed({ traps: LOOPBACK });
    await atRest(gateway);
    resolver.answer = [NEW];
    await mutate(rig, "clearAgentCache");
    const { counts } = gateway.traps;
    old.trapTarget = moved.trapTarget = { ...LOOPBACK, port: gateway.trapPort };
    old.system.softwareMessage("Old");
    await until(() => counts.unknownSource + counts.accepted === 1);
    expect(counts.accepted).toBe(0);
    moved.system.softwareMessage("New");
    await until(() => counts.accepted === 1);
  });

  test.each([
    ["the same uptime", 0],
    ["a longer uptime", 60 * MINUTE_MS],
    ["a shorter uptime", -600 * MINUTE_MS],
  ])("gives the events that lead to what another system with %s shows", async (_, olderByMs) => {
    const { url, clock, resolver, old, moved, gateway } = await startNamed({ device: { pollSeconds: 60 }, olderByMs });
    await (clock.advance(MINUTE_MS), atRest(gateway));
    old.system.raiseAlarm({ location: { terminal: 3, shelf: 1, slot: 3 }, severity: "MINOR", userText: "Old" });
    clock.advance(2000);
    moved.system.raiseAlarm({ location: { terminal: 3, shelf: 1, slot: 4 }, severity: "MINOR", userText: "New" });
    if (olderByMs) moved.system.crossThreshold();
    await (clock.advance(MINUTE_MS), atRest(gateway));

    const { events } = gateway.services.store;
    const start = await events.latest();
    const alarm = "{ alarm { userText } }";
    const subscriber = await subscribeBySse(
      url,
      `subscription { events { kind: __typename ... on AlarmRaised ${alarm} ... on AlarmCleared ${alarm} } }`,
    );
    resolver.answer = [NEW];
    for (let poll = 0; poll < 2; poll++) await (clock.advance(MINUTE_MS), atRest(gateway));
    const told = await subscriber.got((await events.read(start, 100)).length);
    // The alarms that the two began with differ in their times alone.
    const news = told.filter(({ alarm }) => !alarm || ["Old", "New"].includes(alarm.userText));
    expect(news).toEqual([
      { kind: "AlarmCleared", alarm: { userText: "Old" } },
      { kind: "AlarmRaised", alarm: { userText: "New" } },
    ]);
  });
});

describeWithRedis("a host that is a name, on several gateways", () => {
  test("shares copies only between those that have the same address for it", async () => {
    const { url } = await startRedis();
    const { name, startGateway, resolver, old } = await startNamed({ redis: { url, timeoutMs: PATIENT_MS } });
    await name();
    const asked = old.agent.count;
    expect([await (await startGateway()).name(), old.agent.count]).toEqual(["Old", asked]);
    resolver.answer = [NEW];
    expect(await (await startGateway()).name()).toBe("New");
  });
});
