import { isBelow } from "../../../src/snmp/oid.ts";
import { alarmTl1 } from "../../../src/umc1000/protocol/objects/alarms.ts";
import { codesOf, startRig } from "../../support/rig.ts";
import { GEN_ERR, refusing } from "../reads/rewriting.ts";

async function quietRig(options = {}) {
  const rig = await startRig({ systems: { elm: { timeZone: "America/Chicago", ...options } } });
  for (const alarm of rig.system.alarms) rig.system.clearAlarm(alarm);
  const raise = (location, severity = "MINOR", more = {}) =>
    rig.system.raiseAlarm({ location, severity, number: 291, ...more });
  const list = (fields, args = "") => `{ system(name: "elm") { alarms${args} { ${fields} } } }`;
  const nodes = async (fields, args = "") => (await rig.data(list(`nodes { ${fields} }`, args))).system.alarms.nodes;
  return { ...rig, raise, list, nodes };
}

test("an alarm has its place, its card, its time and the agent's own words", async () => {
  const rig = await quietRig();
  rig.raise({ terminal: 2, shelf: 1, slot: 4, circuit: 5 }, "MAJOR", { userText: "Door" });
  expect(
    await rig.nodes(
      "severity raisedAt number description userText tl1 raw terminal { number } location { label circuit } plugin { slot }",
    ),
  ).toEqual([
    {
      severity: "MAJOR",
      raisedAt: "2026-07-04T18:05:09.000Z",
      number: 291,
      description: "ADSL loss of link",
      userText: "Door",
      tl1: expect.stringContaining("MJ"),
      raw: expect.stringMatching(/^01.*446f6f72$/),
      terminal: { number: 2 },
      location: { label: "2-1-4-5", circuit: 5 },
      plugin: { slot: 4 },
    },
  ]);
  const { system } = await rig.data(`{ system(name: "elm") {
    its: plugin(terminal: 2, shelf: 1, slot: 4) { alarms { severity } }
    other: plugin(terminal: 2, shelf: 1, slot: 23) { alarms { severity } } } }`);
  expect(system).toEqual({ its: { alarms: [{ severity: "MAJOR" }] }, other: { alarms: [] } });
});

test("alarms that come and go leave no copies behind, and one that stands is not asked about again", async () => {
  const rig = await quietRig();
  const { memory } = rig.gateway.fleet.devices.get("elm").cache.copies;
  rig.raise({ terminal: 2 });
  const rounds = [];
  while (rounds.length < 5) {
    const alarm = rig.raise({ terminal: 2 });
    rig.clock.advance(60_000);
    const from = rig.simulator.agent.requests.length;
    expect(await rig.nodes("tl1")).toEqual([{ tl1: expect.any(String) }, { tl1: expect.any(String) }]);
    const asked = rig.simulator.agent.requests.slice(from).flatMap(({ oids }) => oids);
    rounds.push({ copies: memory.size, texts: asked.filter((oid) => isBelow(oid, alarmTl1.oid)).length });
    rig.system.clearAlarm(alarm);
  }
  expect(rounds.slice(1)).toEqual(Array(4).fill({ copies: rounds[0].copies, texts: 1 }));
});

test("alarms come newest first across terminals, and can be filtered and paged", async () => {
  const rig = await quietRig();
  for (const [terminal, severity] of [
    [3, "MINOR"],
    [1, "CRITICAL"],
    [2, "MAJOR"],
  ]) {
    rig.raise({ terminal }, severity);
    rig.clock.advance(60_000);
  }
  const labels = async (args) => (await rig.nodes("location { label }", args)).map(({ location }) => location.label);
  expect(await labels("")).toEqual(["2", "1", "3"]);
  expect(await labels("(where: { severities: [MINOR, MAJOR] })")).toEqual(["2", "3"]);
  expect(await labels("(where: { terminal: 1 })")).toEqual(["1"]);
  expect(await labels('(where: { since: "2026-07-04T13:06:09-05:00" })')).toEqual(["2", "1"]);
  const { pageInfo } = (await rig.data(rig.list("pageInfo { endCursor }", "(first: 1)"))).system.alarms;
  expect(await labels(`(after: "${pageInfo.endCursor}")`)).toEqual(["1", "3"]);
});

test("an alarm from a clock that was never set is listed with no time", async () => {
  const rig = await quietRig();
  rig.system.setClock(null);
  rig.raise({ terminal: 1, group: 258 });
  expect(await rig.nodes("raisedAt location { group shelf } plugin { slot }")).toEqual([
    { raisedAt: null, location: { group: 258, shelf: null }, plugin: null },
  ]);
  expect((await rig.data(`{ system(name: "elm") { clock } }`)).system.clock).toBeNull();
});

test("a list without an unreachable terminal's alarms says so, unless the caller has accepted that", async () => {
  const rig = await quietRig();
  rig.raise({ terminal: 4 });
  rig.raise({ terminal: 3 });
  await rig.nodes("id");
  rig.system.setReachable(4, false);
  rig.later();

  const fields = "nodes { terminal { number } } unreachableTerminals { number }";
  const result = await rig.query(rig.list(fields));
  expect(result.data.system.alarms.nodes).toContainEqual({ terminal: { number: 3 } });
  expect(result.data.system.alarms.unreachableTerminals).toEqual([{ number: 4 }]);
  expect(result.errors).toMatchObject([
    { path: ["system", "alarms"], extensions: { code: "DEVICE_UNREACHABLE", terminals: [4] } },
  ]);
  expect(await rig.data(rig.list(fields, "(where: { reachableOnly: true })"))).toEqual(result.data);

  rig.system.setReachable(4, true);
  rig.later();
  expect(await rig.nodes("terminal { number }")).toContainEqual({ terminal: { number: 4 } });
});

test("a partial list has its error at each place where it stands", async () => {
  const rig = await quietRig();
  rig.system.setReachable(4, false);
  const { data, errors } = await rig.query(
    `{ system(name: "elm") { terminals { system { alarms { totalCount } } } } }`,
  );
  expect(errors.map(({ path }) => path.join("."))).toEqual(
    data.system.terminals.map((_, at) => `system.terminals.${at}.system.alarms`),
  );
});

test("a terminal lost in the middle of the walk does not seem to have cleared its alarms", async () => {
  const rig = await quietRig();
  for (const slot of [4, 5, 6]) rig.raise({ terminal: 4, shelf: 1, slot });
  let steps = 0;
  rig.agent.fault = ({ oids }) =>
    void (oids[0].includes(".2.8.3.1.4.") && ++steps === 2 && rig.system.setReachable(4, false));
  const result = await rig.query(`{ system(name: "elm") { terminal(number: 4) { alarms { id } } } }`);
  expect([result.data.system.terminal.alarms, codesOf(result)]).toEqual([null, ["DEVICE_UNREACHABLE"]]);
});

test("a storm of events does not keep the standing alarms from being read", async () => {
  const rig = await quietRig();
  rig.raise({ terminal: 2 });
  rig.agent.fault = () => void rig.system.passingEvent({ location: { terminal: 2 }, severity: "EVENT", number: 291 });
  expect(await rig.nodes("severity")).toEqual([{ severity: "MINOR" }]);
});

test("an alarm that one terminal reports about another is not its own card's", async () => {
  const rig = await startRig();
  const alarm = rig.system.raiseAlarm({ location: { terminal: 1, shelf: 1, slot: 6 }, severity: "MINOR", number: 7 });
  alarm.location = { terminal: 2, shelf: 1, slot: 6 };
  const { system } = await rig.data(
    `{ system(name: "elm") { plugin(terminal: 1, shelf: 1, slot: 6) { alarms { location { label } } } } }`,
  );
  expect(system.plugin.alarms).toEqual([]);
});

test("one terminal's refused walk costs only that terminal's alarms, and one more round trip", async () => {
  const rig = await quietRig();
  for (const terminal of [1, 1, 5]) rig.raise({ terminal });
  const isWalk = (oid) => oid.includes(".2.8.3.1.4.");
  refusing(rig.agent, GEN_ERR, (oid) => oid.endsWith(".2.8.3.1.4.3"));
  const { data, errors } = await rig.query(`{ system(name: "elm") { terminals { alarms { id } } } }`);
  expect(data.system.terminals.map(({ alarms }) => alarms?.length)).toEqual([2, 0, undefined, 0, 1, 0]);
  expect(errors).toMatchObject([{ extensions: { code: "DEVICE_ERROR", status: "genErr", terminals: [3] } }]);
  expect(rig.agent.requests.filter(({ oids }) => oids.some(isWalk))).toHaveLength(4);
});

test("an alarm in a terminal that no system can have has no card, and is not blamed on the caller", async () => {
  const rig = await quietRig();
  rig.raise({ terminal: 1, shelf: 1, slot: 6 }).location = { terminal: 40, shelf: 1, slot: 6 };
  expect(await rig.nodes("location { label } plugin { slot }")).toEqual([
    { location: { label: "40-1-6" }, plugin: null },
  ]);
});
