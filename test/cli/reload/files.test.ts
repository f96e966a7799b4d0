import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { simulatorLayoutPath } from "../../../src/umc1000/simulator/records.ts";
import { askedOf, edition, startFleet } from "../../mib/fleet-rig.ts";
import { mibFile } from "../../mib/plain-rig.ts";
import { moduleText, object, table } from "../../mib/sample.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { codesOf, startRig } from "../../support/rig.ts";
import { subscribeBySse } from "../../support/subscriber.ts";
import { refusalIn } from "./reloading.ts";

const level = (arc) => object("level", "INTEGER", `acme ${arc}`);
const pumps = (syntax) => table("pump", 3, "INDEX { pumpNumber }", { pumpNumber: "INTEGER", pumpName: syntax });
const values = { "1.0": 7, "2.0": 8, "3.1.1.1": 1, "3.1.2.1": "A" };
const FIELDS = "level pumpTable { nodes { pumpName } }";

async function startPumps() {
  const file = edition(level(1), pumps("DisplayString"));
  const fleet = await startFleet({ dev: { mibs: [dirname(file)], values } });
  const { config } = fleet.gateway.fleet.devices.get("dev");
  return { ...fleet, file, config, rewrite: (...body) => writeFileSync(file, moduleText(body.join("\n"))) };
}

test("an edited MIB gives new fields, and no copy that the old one decoded", async () => {
  const { read, reload, rewrite } = await startPumps();
  expect(await read("dev", FIELDS)).toEqual({ level: 7, pumpTable: { nodes: [{ pumpName: "A" }] } });
  rewrite(level(2), pumps("OCTET STRING"), object("oldLevel", "INTEGER", "acme 1"));
  await reload();
  expect(await read("dev", `oldLevel ${FIELDS}`)).toEqual({
    oldLevel: 7,
    level: 8,
    pumpTable: { nodes: [{ pumpName: "41" }] },
  });
});

test("a file that is added to a folder is served, and the device is not asked again for the rest", async () => {
  const { read, data, reload, file, agents } = await startPumps();
  const answer = await read("dev", FIELDS);
  const asked = askedOf(agents.dev).length;
  writeFileSync(join(dirname(file), "b.mib"), moduleText(object("depth", "INTEGER", "acme 2"), "WELL-MIB"));
  await reload();
  expect([await read("dev", FIELDS), askedOf(agents.dev).length]).toEqual([answer, asked]);
  expect(await data(`{ device(name: "dev") { wellMib { depth } } }`)).toEqual({ device: { wellMib: { depth: 8 } } });
});

test("MIBs that have not changed are not parsed again for one more device of their kind", async () => {
  const { gateway, reload, config } = await startPumps();
  const mibsOf = (name) => gateway.fleet.devices.get(name).files.mibs;
  const before = mibsOf("dev");
  await reload({ devices: [config, { ...config, name: "other", community: "other" }] });
  expect(mibsOf("other")).toBe(before);
});

test("MIBs that a reload has replaced do not stay in memory", async () => {
  const { gateway, reload, rewrite } = await startPumps();
  const reloadWith = async (arc) => {
    rewrite(level(arc));
    await reload();
    return new WeakRef(gateway.fleet.devices.get("dev").files.mibs);
  };
  const replaced = await reloadWith(1);
  for (const arc of [22, 333]) await reloadWith(arc);
  // A WeakRef keeps its target until the task that made it has ended.
  await setImmediate();
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  expect(replaced.deref() === undefined).toBe(true);
});

test("a file that is no MIB is refused, and with it the rest of the reload", async () => {
  const { read, reload, file, logs, config } = await startPumps();
  const broken = mibFile("Release notes\n");
  expect(await reload({ limits: { depth: 1 }, devices: [{ ...config, mibs: [file, broken] }] })).toBe(false);
  expect(refusalIn({ logs })).toContain(`${broken}: is not a MIB`);
  expect(await read("dev", "level")).toEqual({ level: 7 });
});

test("a subscription goes on through a new schema, unless it has lost a field", async () => {
  const { url, reload, rewrite, trap, gateway } = await startPumps();
  const subscribeTo = (field) => subscribeBySse(url, `subscription { events { device { acmeMib { ${field} } } } }`);
  const [kept, lost] = [await subscribeTo("level"), await subscribeTo("pumpTable { totalCount }")];
  rewrite(level(2));
  await reload();
  expect(await lost.failure()).toMatchObject({
    message: expect.stringContaining("pumpTable"),
    extensions: { code: "NOT_SUPPORTED", cursor: expect.any(String) },
  });
  expect(gateway.feed.subscribers).toBe(1);
  await trap("dev", { "2.0": 1 });
  expect(await kept.got(1)).toEqual([{ device: { acmeMib: { level: 8 } } }]);
});

test("an edited layout names the values that have been read, and a broken one is refused with its line", async () => {
  const layout = join(scratchFolder(), "layout.yml");
  const text = readFileSync(simulatorLayoutPath, "utf8");
  writeFileSync(layout, text);
  const rig = await startRig({ systems: { elm: { device: { layout } } } });
  const query = `{ system(name: "elm") { plugin(terminal: 2, shelf: 1, slot: 4) {
    pmBins(type: LINE_15_MIN, port: 1, last: 1) { fields { name } } } } }`;
  const names = async () => JSON.stringify(await rig.data(query));
  for (let time = 0; time < 4; time++) expect(await names()).toContain("codeViolations");
  writeFileSync(layout, text.replace("codeViolations", "crcErrors"));
  await rig.reload();
  expect(await rig.counting(names)).toEqual({ result: expect.stringContaining("crcErrors"), roundTrips: 0 });
  writeFileSync(layout, text.replace("type: u8", "type: u9"));
  expect(await rig.reload({ limits: { depth: 1 } })).toBe(false);
  expect(refusalIn(rig)).toContain(`${layout}:8: `);
  expect([codesOf(await rig.query(query)), await names()]).toEqual([undefined, expect.stringContaining("crcErrors")]);
});
