import { mutate, startWritableRig } from "../../changes/mutations.ts";

const tokens = [
  { name: "all", token: "all", role: "admin" },
  { name: "oak", token: "oak", role: "admin", devices: ["oak"] },
];
const scrape = (rig, token) =>
  fetch(new URL("/metrics", rig.url), { headers: token ? { authorization: `Bearer ${token}` } : {} });
const samplesOf = (text) =>
  Object.fromEntries([...text.matchAll(/^umc_gateway_(\S+) (\S+)$/gm)].map(([, name, value]) => [name, Number(value)]));

test("the counts agree with what reached the agent", async () => {
  const rig = await startWritableRig({ systems: { oak: {} } });
  rig.agent.fault = () => (rig.agent.count === 1 ? "loseReply" : undefined);
  for (let times = 0; times < 2; times++) await rig.data(`{ system(name: "elm") { terminals { number } } }`);
  const read = samplesOf(await (await scrape(rig)).text());
  expect(read).toMatchObject({
    'device_requests_total{device="elm"}': 2,
    'device_cache_misses_total{device="elm"}': 1,
    'device_cache_hits_total{device="elm"}': 1,
    'http_requests_total{status="200"}': 2,
    http_request_duration_seconds_count: 2,
  });
  await mutate(rig, "clearAgentCache");
  expect(samplesOf(await (await scrape(rig)).text())).toMatchObject({
    'device_round_trips_total{device="elm"}': rig.agent.count,
    'device_round_trips_total{device="oak"}': 0,
    'device_timeouts_total{device="elm"}': 1,
    'device_queue_depth{device="elm"}': 0,
    'device_up{device="elm"}': 1,
    'device_operations_total{device="elm",outcome="APPLIED"}': 1,
  });
});

test("a caller learns only of its own devices, and one with no token of none", async () => {
  const rig = await startWritableRig({ auth: { tokens, anonymous: "viewer" }, systems: { oak: {} } });
  const seen = async (token) => {
    const text = await (await scrape(rig, token)).text();
    return ["process_resident_memory_bytes", "elm", "oak", "traps_total"]
      .filter((word) => text.includes(word))
      .slice(1);
  };
  expect([await seen("all"), await seen("oak"), await seen()]).toEqual([["elm", "oak", "traps_total"], ["oak"], []]);
  expect((await scrape(rig, "wrong")).status).toBe(401);
});
