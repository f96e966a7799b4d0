import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { parse, stringify } from "yaml";
import { loadConfig } from "../../src/cli/config.ts";
import { SetupError } from "../../src/errors.ts";
import { loadLayout } from "../../src/umc1000/config/layout.ts";
import { fieldTypes, readField } from "../../src/umc1000/protocol/layout.ts";
import { endTest, scratchFolder } from "../support/clean-up.ts";
import { writeConfig } from "../support/process.ts";
import { startRig } from "../support/rig.ts";
import { bytesLike, expectTyped, forAll, reshaped, unlessRefused } from "./inputs.ts";

const yamlLike = (text) =>
  fc.oneof(
    bytesLike(text),
    reshaped(parse(text)).map((value) => stringify(value)),
  );

test("any configuration file loads or is a SetupError", async () => {
  const folder = scratchFolder();
  const sample = `${readFileSync("docker/gateway.yml")}  - name: oak
    host: 192.0.2.1
    version: 3
    timeZone: America/Chicago
    v3: { user: u, authProtocol: sha, authKey: abcdefgh }
cardTypes: [{ type: 200, family: adsl, bins: [LINE_DAILY] }]
cors: { origins: [https://noc.example] }
limits: { depth: 9 }
`;
  const load = (text) =>
    loadConfig(writeConfig(text, folder), {
      ADMIN_TOKEN: "a",
      VIEWER_TOKEN: "b",
      REDIS_PASSWORD: "c",
      DATABASE_PASSWORD: "d",
    });
  expect(load(sample).devices).toHaveLength(2);
  await forAll(400, yamlLike(sample), (text) => unlessRefused(SetupError, () => load(text)));
});

const layoutOf = (length, field) => ({
  name: "n",
  source: "s",
  records: [
    {
      record: "pmBin",
      when: { binTypes: ["LINE_DAILY"], pluginTypes: [127] },
      length,
      fields: [{ name: "x", ...field }],
    },
  ],
});

test("any layout file is a SetupError, or gives a number for each field of any record", async () => {
  const folder = scratchFolder();
  const field = fc.record({
    offset: fc.nat(9),
    type: fc.constantFrom(...fieldTypes),
    scale: fc.oneof(fc.double(), fc.nat(9)),
  });
  const wellFormed = fc.tuple(fc.nat(12), field).map((parts) => stringify(layoutOf(...parts)));
  const files = fc.oneof(wellFormed, yamlLike(stringify(layoutOf(4, { offset: 2, type: "u16be", scale: 0.5 }))));
  let read = 0;
  await forAll(400, files, fc.uint8Array({ minLength: 255, maxLength: 255 }), async (text, octets) => {
    const layout = await unlessRefused(SetupError, () => loadLayout(writeConfig(text, folder)));
    for (const { length, fields } of layout?.records ?? []) {
      const values = fields.map((one) => readField(Buffer.from(octets.subarray(0, length)), one));
      expect(values.every(Number.isFinite)).toBe(true);
      read += values.length;
    }
  });
  expect(read).toBeGreaterThan(20);
});

test("any journal is a SetupError, or can be listed", async () => {
  const sample = readFileSync("test/store/import/journal-format-1.jsonl", "utf8");
  const firstLine = JSON.parse(sample.split("\n")[0]);
  const withOddRecord = reshaped(firstLine).map((record) => `${sample}${JSON.stringify(record)}\n`);
  await forAll(80, fc.oneof(bytesLike(sample), withOddRecord), async (contents) => {
    const stateDir = scratchFolder();
    writeFileSync(join(stateDir, "operations.jsonl"), contents);
    const gateway = await unlessRefused(SetupError, () =>
      startRig({ stateDir, systems: { elm: { terminals: 1, shelves: 1 } } }),
    );
    const list =
      "{ operations { nodes { id actor kind reason outcome message requestedAt finishedAt request { oid } } } }";
    if (gateway) expectTyped(gateway, await gateway.query(list));
    await endTest();
  });
});
