import { secondGateway, startRig } from "../support/rig.ts";
import { subscribeBySse } from "../support/subscriber.ts";
import { until } from "../support/until.ts";
import { atRest, EMPTY_SLOT, POLL_MS, startPolled } from "./polled.ts";

const RELEARN_MS = 120_000;
const POTS = { terminal: 1, shelf: 1, slot: 6 };
const statusless = (news) => news.filter((line) => !line.startsWith("TerminalStatusChanged"));

test("with every trap lost, each change becomes exactly one event, at the next poll", async () => {
  const rig = await startPolled();
  const { system } = rig;
  const door = rig.raise("Door", 5);
  system.insertPlugin(EMPTY_SLOT, 0x7f);
  system.insertPlugin(POTS, 0x7f);
  system.addShelf({ terminal: 1, shelf: 7 });
  system.renameTerminal(2, "Ash Street");
  system.crossThreshold();
  system.autonomousEvent();
  expect(await rig.news()).toEqual([]);
  expect(await rig.poll()).toEqual([
    "TerminalStatusChanged 5 MINOR",
    "ShelfAdded 1-7",
    "PluginRemoved 1-1-6",
    "PluginInserted 1-1-6",
    "PluginInserted 2-1-15",
    "AlarmRaised Door",
    "ProvisioningChanged TERMINAL_INFO",
    "ThresholdCrossed 1",
    "AutonomousEvent 1",
  ]);
  expect(await rig.poll()).toEqual([]);

  const span = system.shelfSpans.find(({ terminal }) => terminal === 1);
  const label = `1-${span.shelf}-${span.slot}`;
  system.clearAlarm(door);
  system.removePlugin(span);
  system.removeShelf({ terminal: 1, shelf: 7 });
  expect(statusless(await rig.poll())).toEqual([
    "ShelfRemoved 1-7",
    `PluginRemoved ${label}`,
    `SpanRemoved ${label}`,
    "AlarmCleared Door",
  ]);
  expect(rig.simulator.changes).toEqual([]);
  expect(rig.simulator.dangerousReads).toBe(0);
  expect(new Set(rig.simulator.transactions.map(({ command }) => command.id))).toEqual(new Set([1]));
});

test("a quiet poll of 33 terminals is one round trip, writes nothing, and proves the copies of queries", async () => {
  const rig = await startPolled({ terminals: 33, shelves: 1, firmware: { startSequence: 2_000_000_000 } });
  const advance = jest.spyOn(rig.gateway.services.store.events, "advance");
  for (let polls = 0; polls < 3; polls++) expect(await rig.counting(rig.poll)).toEqual({ result: [], roundTrips: 1 });
  expect(advance).not.toHaveBeenCalled();
  const query = `{ system(name: "elm") { plugins { totalCount } alarms { totalCount } } }`;
  expect((await rig.counting(() => rig.data(query))).roundTrips).toBe(0);
});

test("with pollSeconds: 0 and no traps, a device is left alone", async () => {
  const rig = await startRig();
  await subscribeBySse(rig.url, "subscription { events { cursor } }");
  rig.clock.advance(POLL_MS);
  await rig.data("{ __typename }");
  expect(rig.agent.count).toBe(0);
});

test("many devices do not start together", async () => {
  const system = { terminals: 1, shelves: 1, device: { pollSeconds: 30 } };
  const rig = await startRig({ systems: Object.fromEntries([..."abcdefghijkl"].map((name) => [name, system])) });
  const asked = () => Object.values(rig.simulators).filter(({ agent }) => agent.count > 0).length;
  await atRest(rig.gateway);
  expect(asked()).toBe(8);
  rig.clock.advance(200);
  await atRest(rig.gateway);
  expect(asked()).toBe(12);
});

test("two pollers that both believe they hold the lease publish a change once", async () => {
  const rig = await startPolled();
  const other = secondGateway(rig);
  const second = other.pollers;
  second.start(false);
  await second.begun(() => true);
  rig.system.insertPlugin(EMPTY_SLOT, 0x7f);
  rig.clock.advance(POLL_MS);
  await atRest(other);
  expect(await rig.news()).toEqual(["PluginInserted 2-1-15"]);
});

test("a baseline of a newer format is left as it is", async () => {
  const rig = await startPolled();
  const log = rig.gateway.services.store.events;
  const revision = await log.advance("elm", (await log.baseline("elm")).revision, { plugins: { format: 99 } }, []);
  rig.raise("Door");
  expect(await rig.poll()).toEqual([]);
  expect((await log.baseline("elm")).revision).toBe(revision);
  expect(rig.logs.map(({ reason }) => reason)).toContain("A newer gateway keeps its baseline");
});

describe.each([true, false])("a terminal out of reach, whose cards leave the table: %s", (hidesUnreachableCards) => {
  test("gives its status alone, and what changed meanwhile when it is back", async () => {
    const rig = await startPolled({ firmware: { hidesUnreachableCards } });
    const door = rig.raise("Door", 2);
    await rig.poll();
    rig.system.setReachable(2, false);
    expect(await rig.poll()).toEqual(["TerminalStatusChanged 2 UNREACHABLE", "TerminalStatusChanged 4 UNREACHABLE"]);
    rig.system.clearAlarm(door);
    rig.system.insertPlugin(EMPTY_SLOT, 0x7f);
    expect(await rig.poll()).toEqual([]);
    expect((await rig.counting(rig.poll)).roundTrips).toBe(1);
    rig.system.setReachable(2, true);
    expect(statusless(await rig.poll())).toEqual(["PluginInserted 2-1-15", "AlarmCleared Door"]);
  });

  test("at any moment of a poll gives no removal", async () => {
    const rig = await startPolled({ firmware: { hidesUnreachableCards } });
    const stir = () =>
      ["terminalStatus", "shelves", "plugins", "terminalSpans"].forEach((name) => rig.system.log.move(name));
    for (let moment = 1; moment < 30; moment++) {
      stir();
      rig.system.log.moveAlarms(2);
      let requests = 0;
      rig.agent.fault = () => void (++requests === moment && rig.system.setReachable(2, false));
      const news = [...(await rig.poll()), ...(await rig.poll())];
      rig.agent.fault = undefined;
      rig.system.setReachable(2, true);
      expect(statusless([...news, ...(await rig.poll())])).toEqual([]);
    }
  });
});

test("a terminal whose rows vanish before its status says why gives no removal", async () => {
  const rig = await startPolled({ firmware: { hidesUnreachableCards: true } });
  rig.system.setReachable(2, false);
  for (const terminal of rig.system.tables.terminals.all) if (terminal.status === 255) terminal.status = 2;
  expect(statusless(await rig.poll())).toEqual([]);
  expect(statusless(await rig.poll())).toEqual([]);
});

test("a terminal first seen after the start brings its alarms, and no flood of insertions", async () => {
  const rig = await startRig();
  rig.system.setReachable(4, false);
  const watched = await startPolled(
    {},
    { systems: {}, devices: [{ ...rig.settings.devices[0], pollSeconds: 30 }], clock: rig.clock },
  );
  rig.system.setReachable(4, true);
  expect(statusless(await watched.poll())).toEqual(["AlarmRaised"]);
});

describe("an agent that restarts", () => {
  test("gives one event, and the changes after it come at once", async () => {
    const rig = await startPolled();
    rig.system.crossThreshold();
    rig.system.renameTerminal(2, "Ash Street");
    await rig.poll();
    rig.simulator.restart();
    rig.system.crossThreshold();
    expect(await rig.poll()).toEqual(["AgentRestarted", "ThresholdCrossed 1"]);
    rig.system.removePlugin(POTS);
    expect(await rig.poll()).toEqual(["PluginRemoved 1-1-6"]);
  });

  test("is given time to relearn its tables, and then what is still missing is removed", async () => {
    const rig = await startPolled();
    const { tables, log } = rig.system;
    const names = ["terminals", "shelves", "plugins", "terminalSpans", "shelfSpans", "alarms"];
    const whole = names.map((name) => tables[name].all);
    const show = (share) => {
      names.forEach((name, at) => (tables[name].all = whole[at].slice(0, Math.ceil(whole[at].length * share))));
      for (const name of ["terminalStatus", ...names.slice(1, -1)]) log.move(name);
      for (const { terminal } of whole[0]) log.moveAlarms(terminal);
    };
    rig.simulator.restart();
    show(0);
    expect(await rig.poll()).toEqual(["AgentRestarted"]);
    show(0.3);
    expect(await rig.poll()).toEqual([]);
    whole[2] = whole[2].filter(({ terminal, shelf, slot }) => `${terminal}-${shelf}-${slot}` !== "6-1-6");
    show(1);
    expect(await rig.poll()).toEqual([]);
    expect(await rig.after(RELEARN_MS)).toEqual(["PluginRemoved 6-1-6"]);
  });
});

test.each(["umc1000", "snmp"])("a device of kind %s is lost once, and found at the next poll", async (kind) => {
  const rig = await startPolled({ device: { kind } });
  rig.agent.down = true;
  expect(await rig.poll()).toEqual(["DeviceLost"]);
  expect(await rig.poll()).toEqual([]);
  await until(() => !rig.gateway.fleet.devices.get("elm").connection.breaker.probing);
  rig.agent.down = false;
  rig.simulator.restart();
  expect(await rig.poll()).toEqual(["DeviceFound", "AgentRestarted"]);
});

test("a table that cannot be read delays its own events, and no others", async () => {
  const rig = await startPolled();
  rig.system.removePlugin(POTS);
  rig.raise("Door");
  rig.agent.fault = (request) => (JSON.stringify(request).includes("2067.1.1.2.5.") ? "genErr" : undefined);
  expect(await rig.poll()).toEqual(["AlarmRaised Door"]);
  rig.agent.fault = undefined;
  expect(await rig.poll()).toEqual(["PluginRemoved 1-1-6"]);
});

test("a stop in the middle of a poll blames nothing on the device", async () => {
  const rig = await startPolled();
  rig.system.removePlugin(POTS);
  rig.raise("Door");
  let stopped;
  rig.agent.fault = () => void (stopped ??= rig.gateway.close());
  rig.clock.advance(POLL_MS);
  await until(() => stopped !== undefined);
  await stopped;
  await atRest(rig.gateway);
  expect(rig.logs.filter(({ level }) => level >= 40)).toEqual([]);
});

test("history rows that the agent no longer keeps are counted, across the wrap of its number", async () => {
  const rig = await startPolled({ firmware: { historyRows: 3, startSequence: 2 ** 31 - 4 } });
  for (let count = 0; count < 5; count++) rig.system.crossThreshold();
  expect(await rig.poll()).toEqual([
    "EventsMissed THRESHOLD_CROSSED 2",
    "ThresholdCrossed 2147483647",
    "ThresholdCrossed 1",
    "ThresholdCrossed 2",
  ]);
});

test("a table with no sequence number is read at each poll", async () => {
  const rig = await startPolled({ firmware: { missingSequences: ["plugins", "v5", "autonomousEvents"] } });
  rig.system.removePlugin(POTS);
  expect(await rig.poll()).toEqual(["PluginRemoved 1-1-6"]);
  expect(await rig.poll()).toEqual([]);
});
