import { execFile } from "node:child_process";
import { createSocket } from "node:dgram";
import { promisify } from "node:util";
import { afterTest } from "../support/clean-up.ts";
import { describeWithTool } from "../support/reference.ts";
import { secondGateway } from "../support/rig.ts";
import { until } from "../support/until.ts";
import { EMPTY_SLOT, LOOPBACK, POLL_MS, startPolled } from "./polled.ts";

const alarmsIn = (news) => news.filter((line) => line.startsWith("Alarm"));

/** A socket on loopback that keeps what it receives. */
async function openSocket(address = "127.0.0.1") {
  const socket = createSocket("udp4");
  const received = [];
  socket.on("message", (datagram) => received.push(datagram));
  await new Promise((resolve) => socket.bind(0, address, resolve));
  afterTest(() => socket.close());
  return { port: socket.address().port, received, send: (datagram, port) => socket.send(datagram, port, "127.0.0.1") };
}

/** The datagram of the first trap that `cause` gives, kept from the gateway. */
async function captured(rig, cause) {
  const [socket, usual] = [await openSocket(), rig.simulator.trapTarget];
  rig.simulator.trapTarget = { ...LOOPBACK, port: socket.port };
  cause();
  rig.simulator.trapTarget = usual;
  return until(() => socket.received[0]);
}

test("the first trap after a quiet spell is acted on with no timer, even where nothing is polled", async () => {
  const rig = await startPolled({ traps: true });
  const door = rig.raise("Door");
  await rig.trapped();
  expect(await rig.news()).toEqual(["AlarmRaised Door"]);
  await rig.after(1000);
  rig.system.clearAlarm(door);
  await rig.trapped();
  expect(await rig.news()).toEqual(["AlarmCleared Door"]);
  await rig.after(1000);
  rig.system.insertPlugin(EMPTY_SLOT, 0x7f);
  await rig.trapped();
  expect(await rig.news()).toEqual(["PluginInserted 2-1-15"]);
  expect(await rig.poll()).toEqual([]);
  expect((await rig.counting(rig.poll)).roundTrips).toBe(0);
});

describe("500 traps in a second cost the device at most 20 round trips", () => {
  async function storm(rig, cause) {
    const news = [];
    const before = rig.agent.count;
    for (let step = 0; step < 50; step++) {
      for (let n = step * 10; n < step * 10 + 10; n++) cause(n);
      await rig.trapped();
      news.push(...(await rig.news()), ...(await rig.after(20)));
    }
    for (let step = 0; step < 5; step++) news.push(...(await rig.after(1000)));
    expect(rig.agent.count - before).toBeLessThanOrEqual(20);
    return news;
  }

  test.each([1, 6])("when each is a real alarm, on %i terminals", async (terminals) => {
    const rig = await startPolled({ traps: true });
    const news = await storm(rig, (n) => rig.raise(`n${n}`, 1 + (n % terminals)));
    expect(alarmsIn(news).toSorted()).toEqual(Array.from({ length: 500 }, (_, n) => `AlarmRaised n${n}`).toSorted());
    expect(await rig.poll()).toEqual([]);
  });

  test("when one alarm comes and goes", async () => {
    const rig = await startPolled({ traps: true });
    let alarm;
    const news = await storm(rig, (n) => (n % 2 ? rig.system.clearAlarm(alarm) : (alarm = rig.raise("Door", 5))));
    expect(alarmsIn(news)).toEqual(Array.from({ length: 250 }, () => ["AlarmRaised Door", "AlarmCleared Door"]).flat());
  });

  test("when they are passing events", async () => {
    const rig = await startPolled({ traps: true });
    const news = await storm(rig, (n) => rig.system.passingEvent({ location: { terminal: 2 }, userText: `n${n}` }));
    expect(news).toEqual(Array.from({ length: 500 }, (_, n) => `PassingAlarm n${n}`));
  });
});

test("a flood of events that exist only in traps is rationed for that device alone, and the rest are counted", async () => {
  const systems = { elm: {}, oak: { community: "oak" } };
  const rig = await startPolled({}, { systems, traps: LOOPBACK });
  const { elm, oak } = rig.simulators;
  elm.trapTarget = oak.trapTarget = { ...LOOPBACK, port: rig.gateway.trapPort };
  const say = async ({ system }, texts) => {
    for (const text of texts) system.softwareMessage(text);
    await rig.trapped(elm.system.log.trapsSent + oak.system.log.trapsSent);
  };
  for (let step = 0; step < 22; step++)
    await say(
      elm,
      Array.from({ length: 50 }, (_, n) => `${step}/${n}`),
    );
  expect((await rig.news()).length).toBe(1000);
  expect(rig.logs.filter(({ msg }) => /too many traps/.test(msg))).toMatchObject([{ device: "elm" }]);

  await say(oak, ["other"]);
  rig.raise("Door");
  await say(elm, []);
  expect(await rig.after(2000)).toEqual(["SoftwareMessage other", "AlarmRaised Door"]);
  await say(elm, ["a", "b", "c"]);
  expect(await rig.news()).toEqual(["SoftwareMessage a", "SoftwareMessage b"]);
  expect(await rig.after(8000)).toEqual(["EventsMissed TRAP 101"]);
  expect(await rig.after(10_000)).toEqual([]);
});

test("a storm with lost traps is completed from the table in the next lull", async () => {
  const rig = await startPolled({ traps: true });
  for (let n = 0; n < 40; n++) {
    rig.simulator.loseTraps = n % 10 === 5;
    rig.raise(`n${n}`);
  }
  await rig.trapped(36);
  const news = [...(await rig.news()), ...(await rig.after(1000)), ...(await rig.after(2000))];
  expect(news).toEqual(Array.from({ length: 40 }, (_, n) => `AlarmRaised n${n}`));
});

test("a trap for an alarm that the agent does not have gives no event", async () => {
  const rig = await startPolled({ traps: true });
  const other = await startPolled({ traps: true });
  const forged = await captured(other, () => other.raise("Forged"));
  const socket = await openSocket();
  socket.send(forged, rig.gateway.trapPort);
  await rig.trapped(1);
  expect(await rig.news()).toEqual([]);

  // Nor when the agent's number reaches the one that the trap claims.
  rig.clock.advance(1000);
  await captured(rig, () => rig.raise("Door"));
  rig.system.softwareMessage("hint");
  await rig.trapped(2);
  expect(await rig.news()).toEqual(["SoftwareMessage hint", "AlarmRaised Door"]);
});

test("what exists only in a trap is published once, however many gateways receive it", async () => {
  const rig = await startPolled({ traps: true });
  const second = secondGateway(rig).traps;
  const ports = [rig.gateway.trapPort, await second.listen(LOOPBACK)];
  const socket = await openSocket();
  const passing = await captured(rig, () => rig.system.passingEvent({ location: { terminal: 2 }, userText: "Login" }));
  const message = await captured(rig, () => rig.system.softwareMessage("Heap low"));
  for (const datagram of [passing, message]) for (const port of ports) socket.send(datagram, port);
  await until(() => second.counts.accepted === 2);
  await rig.trapped(2);
  expect(await rig.news()).toEqual(["PassingAlarm Login", "SoftwareMessage Heap low"]);
});

test("a poll that fails is repeated where nothing is polled, although another gateway has the lease", async () => {
  const rig = await startPolled({ traps: true });
  const { services, pollers } = rig.gateway;
  services.store.events.lease = async () => [];
  pollers.byDevice.get("elm").setLease(false, 0);
  rig.agent.fault = (request) => (JSON.stringify(request).includes("2067.1.1.2.5.") ? "genErr" : undefined);
  rig.system.removePlugin({ terminal: 1, shelf: 1, slot: 6 });
  await rig.trapped();
  expect([...(await rig.news()), ...(await rig.after(5000))]).not.toContain("PluginRemoved 1-1-6");
  rig.agent.fault = undefined;
  expect(await rig.poll()).toContain("PluginRemoved 1-1-6");
});

test("a malformed trap, or one with the wrong source or community, is counted and does nothing else", async () => {
  const rig = await startPolled({ traps: true });
  const { trapPort, traps } = rig.gateway;
  const good = await captured(rig, () => rig.system.softwareMessage("Heap low"));
  const [known, stranger] = [await openSocket(), await openSocket("127.0.0.2")];
  const before = rig.agent.count;
  known.send(good.subarray(0, 40), trapPort);
  known.send(Buffer.from(good.toString("latin1").replace("public", "cilbup"), "latin1"), trapPort);
  stranger.send(good, trapPort);
  await until(() => Object.values(traps.counts).reduce((a, b) => a + b) === 3);
  expect(traps.counts).toMatchObject({ accepted: 0, malformed: 1, wrongCredentials: 1, unknownSource: 1 });
  expect(await rig.after(POLL_MS)).toEqual([]);
  expect(rig.agent.count).toBe(before);
});

test("traps are believed from the address of a device's host name, and from its otherAddresses", async () => {
  const rig = await startPolled({ traps: true, device: { host: "localhost", otherAddresses: ["127.0.0.2"] } });
  (await openSocket("127.0.0.2")).send(
    await captured(rig, () => rig.system.softwareMessage("Other")),
    rig.gateway.trapPort,
  );
  await rig.trapped(1);
  rig.system.softwareMessage("Named");
  await rig.trapped(2);
  expect(await rig.news()).toEqual(["SoftwareMessage Other", "SoftwareMessage Named"]);
});

describeWithTool("snmptrap", "snmp")("net-snmp's snmptrap", () => {
  test("sends a passing alarm, spelt from the MIB, and a bare trap that is only a hint", async () => {
    const rig = await startPolled({ traps: true });
    const umc = "1.3.6.1.4.1.2067.1.1.2";
    const send = (...rest) =>
      promisify(execFile)("snmptrap", [
        "-v1",
        "-cpublic",
        `127.0.0.1:${rig.gateway.trapPort}`,
        umc,
        "127.0.0.1",
        "6",
        ...rest,
      ]);
    rig.simulator.loseTraps = true;
    rig.raise("Door");
    await send("1", "100");
    await rig.trapped(1);
    expect(await rig.news()).toEqual(["AlarmRaised Door"]);

    const details = "01 0050 03 04 0000 00000000 01 02000000 07ea07040d000000 00 03 46616e".replaceAll(" ", "");
    await send(
      "1",
      "200",
      `${umc}.8.3.1.1`,
      "i",
      "2",
      `${umc}.8.3.1.2`,
      "x",
      "f815f8fbf2ffffff",
      `${umc}.8.3.1.4`,
      "x",
      details,
    );
    await rig.trapped(2);
    expect(await rig.news()).toEqual(["PassingAlarm Fan"]);
  });
});
