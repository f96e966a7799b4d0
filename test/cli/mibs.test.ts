import { join } from "node:path";
import { buildSchema } from "graphql";
import { plainDevice } from "../fleet/mib/plain-rig.ts";
import { folderOf, moduleText, object, pumpMib } from "../mib/sample.ts";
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
