import { mutate, startWritableRig } from "../../changes/mutations.ts";
import { codesOf } from "../../support/rig.ts";
import { until } from "../../support/until.ts";

const CARD = `{ system(name: "elm") { terminal(number: 2) { name } plugin(terminal: 2, shelf: 1, slot: 4) { status } } }`;
const tokens = [
  { name: "admin", token: "admin", role: "admin" },
  { name: "oak", token: "oak", role: "viewer", devices: ["oak"] },
  { name: "viewer", token: "viewer", role: "viewer" },
];

/** A rig where `query` has been asked until its answer is being repeated. */
async function repeating(query = CARD) {
  const rig = await startWritableRig({ auth: { tokens }, systems: { oak: {} }, device: { timeoutMs: 1000 } });
  const ask = (headers = {}, token = "admin") => rig.query(query, { token, headers });
  const hits = async () =>
    Number(
      /^umc_gateway_repeated_answers_total (\d+)/m.exec(await (await fetch(new URL("/metrics", rig.url))).text())[1],
    );
  await ask();
  return { ...rig, ask, hits, first: await ask() };
}

test("a repeated answer is the first, with its age brought up to date", async () => {
  const rig = await repeating();
  rig.clock.advance(700);
  const freshness = [{ device: "elm", ageMs: 700, stale: false }];
  expect(await rig.ask()).toEqual({ ...rig.first, extensions: { freshness, cost: { roundTrips: 0 } } });
  expect(await rig.hits()).toBe(1);
});

test("it is kept only once its question has come a second time", async () => {
  const rig = await repeating();
  const hitsAfterAsking = async () => (await rig.ask({}, "viewer"), rig.hits());
  expect([await hitsAfterAsking(), await hitsAfterAsking(), await hitsAfterAsking()]).toEqual([0, 0, 1]);
});

test("it has the type that was asked for", async () => {
  const rig = await repeating();
  for (const accept of ["application/json", "application/graphql-response+json", "text/event-stream"]) {
    const ask = () =>
      fetch(`${rig.url}?query=${encodeURIComponent(CARD)}`, { headers: { accept, authorization: "Bearer admin" } });
    const [first, , third] = [await ask(), await ask(), await ask()];
    expect(third.headers.get("content-type")).toContain(accept);
    expect(await third.text()).toBe(await first.text());
  }
  expect(await rig.hits()).toBe(2);
});

test.each([
  ["the trust time has passed", (rig) => (rig.later(), rig.ask())],
  ["the request forces a check", (rig) => rig.ask({ "cache-control": "max-age=0" })],
  [
    "another request has seen the change",
    async (rig) => (await rig.ask({ "cache-control": "max-age=0" }, "viewer"), rig.ask()),
  ],
  [
    "a change has been made",
    async (rig) => (await mutate(rig, "clearAtmStatistics", undefined, { token: "admin" }), rig.ask()),
  ],
])("it is not repeated once %s", async (_, ask) => {
  const rig = await repeating();
  rig.system.setPluginStatus({ terminal: 2, shelf: 1, slot: 4 }, "FAILED");
  expect((await ask(rig)).data.system.plugin.status).toBe("FAILED");
});

describe("ten requests that come together when it has expired", () => {
  /** The agent's first reply is held for this long, and the clock moves in these steps. */
  async function askTogether(rig, delayMs, steps) {
    const { counts } = rig.gateway.fleet.devices.get("elm");
    const before = counts.requests;
    rig.later();
    rig.agent.onSilence = undefined;
    rig.agent.fault = () => ((rig.agent.fault = undefined), { delayMs });
    const answers = Promise.all(Array.from({ length: 10 }, () => rig.ask()));
    await until(() => counts.requests === before + 10 && !rig.agent.fault);
    for (const ms of steps) await (rig.clock.advance(ms), new Promise(setImmediate));
    return (await answers).map(({ data }) => data.system.plugin.status);
  }

  test("run it only twice, and all get what the device says now", async () => {
    const rig = await repeating();
    rig.system.setPluginStatus({ terminal: 2, shelf: 1, slot: 4 }, "FAILED");
    expect(await askTogether(rig, 1, [1])).toEqual(Array(10).fill("FAILED"));
    expect(await rig.hits()).toBe(8);
  });

  test("stop waiting for each other when the device is slow, and share its check", async () => {
    const rig = await repeating();
    rig.later();
    const alone = await rig.counting(rig.ask);
    const together = await rig.counting(() => askTogether(rig, 450, [200, 200, 50]));
    expect(together).toEqual({ result: Array(10).fill("IN_SERVICE"), roundTrips: alone.roundTrips });
    expect(await rig.hits()).toBe(0);
  });
});

test("it goes to no other caller", async () => {
  const rig = await repeating();
  expect((await rig.ask({}, "oak")).data).toEqual({ system: null });
  expect((await rig.ask({}, "wrong")).status).toBe(401);
  expect(await rig.hits()).toBe(0);
});

test.each([
  ["a credential", `{ system(name: "elm") { provisioning(table: USER_SECURITY) { nodes { data } } } }`],
  ["the audit trail", "{ operations { nodes { id } } }"],
  ["an error", `{ system(name: "elm") { terminal(number: 99) { name } } }`],
])("an answer with %s is never kept", async (_, query) => {
  const rig = await repeating(query);
  expect(codesOf(await rig.ask())).toEqual(codesOf(rig.first));
  expect(await rig.hits()).toBe(0);
});
