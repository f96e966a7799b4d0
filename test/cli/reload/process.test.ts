import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { runCommand, startCommand, writeConfig } from "../../support/process.ts";
import { clientOf, startRig } from "../../support/rig.ts";
import { until } from "../../support/until.ts";
import { namesOf, refusalIn } from "./reloading.ts";

const CONFIG = `listen: { port: 0 }
auth:
  tokens: [{ name: noc, token: "\${file:token}", role: viewer }]
devices:
  - { name: elm, host: 127.0.0.1, port: 9, community: elm, pollSeconds: 0 }
`;
const OAK = "  - { name: oak, host: 127.0.0.1, port: 9, community: oak, pollSeconds: 0 }\n";

function writeFiles() {
  const config = writeConfig(CONFIG);
  const secret = join(dirname(config), "token");
  writeFileSync(secret, "first\n");
  return { config, secret };
}

test("SIGHUP takes a new device and a new secret, or on a mistake neither, and says which", async () => {
  const { config, secret } = writeFiles();
  const gateway = await startCommand(["serve", "--config", config]);
  const client = clientOf(gateway.url);
  async function hangUp() {
    const seen = gateway.logs.length;
    gateway.child.kill("SIGHUP");
    await until(() => gateway.logs.slice(seen).some(({ msg }) => msg.includes("reloaded")));
    return (await (await fetch(new URL("/metrics", gateway.url))).text()).match(/^umc_gateway_config_.*/gm).join("\n");
  }

  writeFileSync(secret, "second\n");
  appendFileSync(config, OAK.replace("pollSeconds", "pollSecond"));
  expect(await hangUp()).toMatch(/reloads_total{result="refused"} 1\n.*last_reload_successful 0/);
  expect(refusalIn(gateway)).toBe(`${config}:6: devices[1].pollSecond is not a known key. Did you mean "pollSeconds"?`);
  expect(await namesOf(client, { token: "first" })).toEqual(["elm"]);

  writeFileSync(config, CONFIG + OAK);
  expect(await hangUp()).toMatch(/reloads_total{result="applied"} 1\n.*last_reload_successful 1/s);
  expect(await namesOf(client, { token: "second" })).toEqual(["elm", "oak"]);
  expect([(await client.query("{ __typename }", { token: "first" })).status, await gateway.stop()]).toEqual([401, 0]);
});

test("each key that needs a restart is named, without its value, and nothing is taken", async () => {
  const rig = await startRig();
  const changed = { listen: { port: 1 }, historyDays: 7, database: { url: "postgres://umc:s3cret@127.0.0.1/umc" } };
  expect(await rig.reload({ ...changed, limits: { depth: 1 } })).toBe(false);
  expect(refusalIn(rig)).toBe("A change to listen.port, database, historyDays needs a restart");
  expect(await namesOf(rig)).toEqual(["elm"]);
});

test("check passes a good file beside its running gateway, and asks no device", async () => {
  const rig = await startRig({ systems: { elm: { device: { writable: true } } }, stateDir: dirname(writeConfig("")) });
  const config = writeConfig({ ...rig.settings, listen: { port: Number(new URL(rig.url).port) } });
  expect(await runCommand(["check", "--config", config])).toEqual({
    code: 0,
    stdout: `${config}: is valid, with 1 device\n`,
    stderr: "",
  });
  expect(rig.agent.count).toBe(0);
});

test("check says of a bad file what a start says", async () => {
  const { config } = writeFiles();
  const layout = join(dirname(config), "layout.yml");
  writeFileSync(layout, "name: mine\nrecords: 7\n");
  writeFileSync(config, readFileSync(config, "utf8").replace("port: 9", "port: 9, layout: layout.yml"));
  const [checked, started] = await Promise.all(["check", "serve"].map((word) => runCommand([word, "-c", config])));
  expect(checked).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining(`${layout}:2: records`) });
  expect(started).toEqual(checked);
});

test.each([
  [
    "Redis's certificate",
    "redis: { url: rediss://127.0.0.1:9, caFile: token }",
    "token: cannot be used for TLS to Redis",
  ],
  ["the database's certificate", "database: { url: postgres://127.0.0.1:9/umc?sslrootcert=absent.pem }", "absent.pem"],
  [
    "a webhook's subscription",
    `webhooks: [{ name: one, url: "http://127.0.0.1:9", secret: whsec_${"A".repeat(32)}, subscription: token }]`,
    "token:1: Syntax Error",
  ],
])("check reads %s", async (_, key, mistake) => {
  const { config } = writeFiles();
  appendFileSync(config, key);
  const checked = await runCommand(["check", "-c", config]);
  expect(checked).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining(mistake) });
});
