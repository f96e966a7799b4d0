import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parse, stringify } from "yaml";
import { mutate } from "../changes/mutations.ts";
import { startSimulator } from "../../src/umc1000/simulator/simulator.ts";
import { afterTest, scratchFolder } from "../support/clean-up.ts";
import { startCommand, writeConfig } from "../support/process.ts";
import { describeWithRedis, freePort, PATIENT_MS, startRedis } from "../support/redis.ts";
import { describeWithTool } from "../support/reference.ts";
import { clientOf } from "../support/rig.ts";
import { until } from "../support/until.ts";

const RULES = resolve("examples/prometheus/alerts.yml");
const rules = parse(readFileSync(RULES, "utf8")).groups.flatMap((group) => group.rules);

const of = (name, labels = "", instance = "a") => `${name}{job="umc-gateway",instance="${instance}",${labels}}`;
const own = (name, labels = "", instance = "a") => of(`umc_gateway_${name}`, labels, instance);
const ELM = 'device="elm"';
const UNKNOWN = own("device_operations_total", `${ELM},outcome="UNKNOWN"`);
const CPU = of("process_cpu_seconds_total");
const STORE = own("store_up", 'kind="postgres"');
const DATABASE = own("database_up", 'engine="postgres"');
const LATE = own("webhook_backlog_seconds", 'webhook="tickets"');
const WAITING = own("webhook_backlog_events", 'webhook="tickets"');

/** A sample each minute. */
const healthy = {
  [of("up")]: "1x60",
  [CPU]: "1+1x60",
  [UNKNOWN]: "0x60",
  [own("device_operations_total", `${ELM},outcome="APPLIED"`)]: "0+1x60",
  [STORE]: "1x60",
  [DATABASE]: "1x60",
  [own("store_losses_total")]: "0x60",
  [own("device_up", ELM)]: "1x60",
  [own("collector_behind_seconds", ELM)]: "0x60",
  [LATE]: "2x60",
  [WAITING]: "3x60",
  [own("config_last_reload_successful")]: "1x60",
};

/** What differs from a healthy gateway, and the one alert that is firing at minute 30. */
const cases = [
  ["all is well", {}],
  ["the first UNKNOWN", { [UNKNOWN]: "0x29 1" }, "UmcChangeOutcomeUnknown"],
  ["an UNKNOWN before the first scrape", { [UNKNOWN]: "_x30 1" }, "UmcChangeOutcomeUnknown"],
  ["an UNKNOWN on each side of a restart", { [UNKNOWN]: "1x60", [CPU]: "9+1x28 1 2" }, "UmcChangeOutcomeUnknown"],
  ["an old UNKNOWN", { [UNKNOWN]: "0x5 1x60" }],
  ["a restart after an old UNKNOWN", { [UNKNOWN]: "1x28 0 0", [CPU]: "9+1x28 1 2" }],
  ["the database away", { [STORE]: "1x25 0x9", [DATABASE]: "1x25 0x9" }, "UmcDatabaseAway"],
  ["Redis away beside a database", { [STORE]: "1x25 0x9" }, "UmcRedisAway"],
  ["Redis away alone", { [STORE]: "1x25 0x9", [DATABASE]: "_" }, "UmcRedisAway"],
  ["a failover", { [STORE]: "1x29 0 1" }],
  ["a loss", { [own("store_losses_total")]: "0x28 1 1" }, "UmcRedisLostData"],
  ["a device down for one gateway", { [own("device_up", ELM, "b")]: "1x20 0x20" }, "UmcDeviceDown"],
  ["a device down for a moment", { [own("device_up", ELM)]: "1x27 0x3" }],
  ["overdue bins", { [own("collector_behind_seconds", ELM)]: "900+60x60" }, "UmcCollectorBehind"],
  ["a receiver away", { [LATE]: "0+60x60" }, "UmcWebhookLate"],
  ["a slow receiver", { [WAITING]: "0+100x60" }, "UmcWebhookBacklog"],
  ["a failed reload", { [own("config_last_reload_successful")]: "1x20 0x20" }, "UmcReloadFailed"],
  ["a gateway down", { [of("up")]: "1x20 0x20" }, "UmcGatewayDown"],
  ["a scrape with no token", { [own("device_up", ELM)]: "_" }, "UmcScrapeSeesNoDevices"],
];

function promtool(...args) {
  const { status, stdout, stderr } = spawnSync("promtool", args, { encoding: "utf8" });
  return { status, output: stdout + stderr };
}

describeWithTool("promtool", "prometheus")("the alert rules", () => {
  test("are valid", () => {
    const output = expect.stringContaining(`${rules.length} rules found`);
    expect(promtool("check", "rules", "--lint-fatal", RULES)).toEqual({ status: 0, output });
  });

  test("each fire for their own fault, and for no other", () => {
    const tests = cases.map(([name, faults, alert]) => ({
      name,
      interval: "1m",
      input_series: Object.entries({ ...healthy, ...faults }).map(([series, values]) => ({ series, values })),
      promql_expr_test: [
        {
          expr: 'count by (alertname) (ALERTS{alertstate="firing"})',
          eval_time: "30m",
          exp_samples: alert ? [{ labels: `{alertname="${alert}"}`, value: 1 }] : [],
        },
      ],
    }));
    const file = join(scratchFolder(), "tests.yml");
    writeFileSync(file, stringify({ rule_files: [RULES], tests }));
    expect(promtool("test", "rules", file)).toEqual({ status: 0, output: expect.stringContaining("SUCCESS") });
    expect(rules.filter(({ alert }) => !cases.some((one) => one[2] === alert))).toEqual([]);
  });
});

async function startSystem() {
  const simulator = await startSimulator({ terminals: 2, shelves: 1, record: true });
  afterTest(() => simulator.close());
  const address = { host: "127.0.0.1", port: simulator.port, community: "public" };
  return { simulator, elm: { name: "elm", ...address, timeoutMs: PATIENT_MS, pollSeconds: 0, writable: true } };
}

const configOf = (settings) => writeConfig({ listen: { port: 0 }, auth: { anonymous: "admin" }, ...settings });
const serve = (file) => startCommand(["serve", "--config", file]);
const tokens = [{ name: "prometheus", token: "scraper", role: "viewer" }];
const auth = { anonymous: "admin", tokens };
const scrape = async ({ url }) =>
  (await fetch(new URL("/metrics", url), { headers: { authorization: "Bearer scraper" } })).text();

test("the change that a crash cut off is counted as UNKNOWN after the restart", async () => {
  const { simulator, elm } = await startSystem();
  const file = configOf({ auth, devices: [elm] });
  const first = await serve(file);
  simulator.agent.fault = () => (simulator.changes.length > 0 ? "loseReply" : undefined);
  const cutOff = mutate(clientOf(first.url), "updateTerminal").catch(() => {});
  await until(() => simulator.changes.length > 0);
  await first.stop("SIGKILL");
  await cutOff;
  expect(await scrape(await serve(file))).toContain('operations_total{device="elm",outcome="UNKNOWN"} 1\n');
});

describeWithRedis("the metrics that the rules name", () => {
  test("are all served", async () => {
    const [{ elm }, redis] = await Promise.all([startSystem(), startRedis()]);
    const secret = `whsec_${Buffer.alloc(32, 1).toString("base64")}`;
    const webhooks = [{ name: "tickets", url: `http://127.0.0.1:${await freePort()}/`, secret, role: "viewer" }];
    const gateways = await Promise.all([
      serve(configOf({ auth, webhooks, devices: [{ ...elm, collect: "LINE_15_MIN" }] })),
      serve(configOf({ auth, redis: { url: redis.url, timeoutMs: PATIENT_MS }, devices: [elm] })),
    ]);
    const named = [...new Set(rules.flatMap(({ expr }) => expr.match(/\b(umc_gateway|process)_\w+/g) ?? []))];
    const missing = async () => {
      const served = (await Promise.all(gateways.map(scrape))).join("\n");
      return named.filter((name) => !new RegExp(`^${name}[{ ]`, "m").test(served));
    };
    // A backlog is known only once it has been read.
    await until(async () => (await missing()).length === 0, 20_000).catch(() => {});
    expect(await missing()).toEqual([]);
    expect(named).toContain("umc_gateway_store_up");
  });
});
