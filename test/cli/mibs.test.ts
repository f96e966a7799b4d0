import { join } from "node:path";
import { buildClientSchema, buildSchema, getIntrospectionQuery, printSchema } from "graphql";
import { loadMibs } from "../../src/mib/language/load.ts";
import { startMibSimulator } from "../../src/mib/simulator/simulator.ts";
import { plainDevice } from "../mib/plain-rig.ts";
import { folderOf, moduleText, object, pumpMib } from "../mib/sample.ts";
import { afterTest } from "../support/clean-up.ts";
import { runCommand, startCommand, writeConfig } from "../support/process.ts";
import { startTestGateway } from "../support/rig.ts";

const acmeMib = moduleText(`${object("level", "INTEGER (7)", "acme 9")}\n${object("bad", "Nothing", "acme 10")}`);

test("schema --config prints the MIBs' types without the secrets, and warns on stderr", async () => {
  const folder = folderOf({ "mibs/pump.mib": pumpMib, "mibs/acme.mib": acmeMib });
  const device = { name: "a", host: "${NOT_SET}", port: "${NOT_SET}", community: "${NOT_SET}" };
  const file = writeConfig({ devices: [{ ...device, mibs: "${FOLDER}" }] }, folder);
  const { code, stdout, stderr } = await runCommand(["schema", "--config", file], { FOLDER: "mibs" });
  expect(code).toBe(0);
  expect(Object.keys(buildSchema(stdout).getType("Device").getFields())).toEqual(
    expect.arrayContaining(["pumpMib", "acmeMib", "ifMib"]),
  );
  expect(stderr).toMatch(/^\S+acme\.mib:3: .*Left out: bad\n$/);

  expect(
    await runCommand(["schema", "--config", writeConfig({ devices: [{ ...device, mib: "mibs" }] })]),
  ).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Did you mean "mibs"?'),
  });
}, 30_000);

test("schema --config prints what is served when devices have their own imports", async () => {
  const folder = folderOf({
    acme: moduleText(`IMPORTS State FROM A-TC;\n${object("state", "State", "acme 1")}`),
    older: moduleText("State ::= INTEGER { idle(1), busy(2) }", "A-TC"),
    newer: moduleText("State ::= INTEGER { idle(1), failed(2), busy(3) }", "A-TC"),
  });
  const devices = Object.entries({ a: ["acme", "older"], b: ["acme", "newer"], c: ["acme"] }).map(([name, files]) =>
    plainDevice(1, { name, mibs: files.map((file) => join(folder, file)) }),
  );
  const { stdout, stderr } = await runCommand(["schema", "--config", writeConfig({ devices })]);
  const gateway = await startTestGateway({ devices });
  const served = buildClientSchema(await gateway.data(getIntrospectionQuery({ specifiedByUrl: true })));
  expect(stdout.trim()).toBe(printSchema(served));
  expect(served.getType("AcmeMib_State").getValues()).toMatchObject([
    { name: "UNRECOGNIZED" },
    { name: "busy", description: "busy(2) or busy(3)" },
    { name: "failed", description: "failed(2)" },
    { name: "idle", description: "idle(1)" },
  ]);
  expect(stderr).toMatch(/A-TC is missing.*\(on c\)\n$/);
}, 30_000);

test("doctor names the device that lacks an import, though another device lists it", async () => {
  const folder = folderOf({
    acme: moduleText(`IMPORTS State FROM A-TC;\n${object("state", "State", "acme 1")}`),
    tc: moduleText("State ::= INTEGER { idle(1) }", "A-TC"),
  });
  const agent = await startMibSimulator(loadMibs([folder]).modules);
  afterTest(() => agent.close());
  const devices = Object.entries({ whole: folder, lacking: join(folder, "acme") }).map(([name, path]) =>
    plainDevice(agent.port, { name, mibs: [path], timeoutMs: 5000 }),
  );
  const { stdout } = await runCommand(["doctor", "--json", "--config", writeConfig({ devices })]);
  expect(JSON.parse(stdout).gateway.filter(({ check }) => check === "mibs")).toMatchObject([
    { message: expect.stringMatching(/A-TC is missing.*Left out: state \(on lacking\)$/) },
  ]);
}, 30_000);

test("simulate --mib serves each of its files", async () => {
  const folder = folderOf({ "pump.mib": pumpMib, "acme.mib": acmeMib });
  const files = ["pump.mib", "acme.mib"].flatMap((name) => ["--mib", join(folder, name)]);
  const { port } = await startCommand(["simulate", "--port", "0", "--rows", "7", ...files]);
  const gateway = await startTestGateway({ devices: [plainDevice(port, { mibs: [folder] })] });
  const { device } = await gateway.data(
    `{ device(name: "dev") { acmeMib { level } pumpMib { pumpTable { totalCount } } } }`,
  );
  expect(device).toEqual({ acmeMib: { level: 7 }, pumpMib: { pumpTable: { totalCount: 7 } } });
}, 30_000);

test.each([
  [["--mib", "nowhere.mib"], "nowhere.mib: cannot be read"],
  [["--mib", "a", "--terminals", "2"], "cannot be used with"],
  [["--rows", "2"], "--rows needs --mib"],
])("simulate %j is refused", async (flags, message) => {
  expect(await runCommand(["simulate", ...flags])).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
});
