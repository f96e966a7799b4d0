import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { parse } from "yaml";
import { loadConfig } from "../../src/cli/config.ts";
import { SetupError } from "../../src/errors.ts";
import { writeConfig } from "../support/process.ts";

const read = (path) => readFileSync(path, "utf8");
const schemaOf = (file) => JSON.parse(read(`schema/${file}.schema.json`));
const [fitsConfig, fitsLayout] = ["config", "layout"].map((file) => new Ajv().compile(schemaOf(file)));
const variables = { PORT: "161", ROLE: "admin", ON: "yes", SECRET: "s".repeat(32) };

const device = (keys) => `devices:\n  - { name: elm, host: 192.0.2.10, ${keys} }\n`;
const plain = (keys) => device(`community: public, ${keys}`);

test.each([
  ...["port: 161", 'port: "161"', 'port: "${PORT}"', "port: ", "kind: SNMP"].map(plain),
  ...["1", '"1"', "2", "2c", "v2c", "SNMPv1"].map((version) => plain(`version: ${version}`)),
  ...["true", "yes", "Off", '"${ON}"'].map((truth) => plain(`writable: ${truth}`)),
  ...["mibs: a.mib", "mibs: [a.mib, b.mib]", "cardTypes: [{ type: 0x7f, family: adsl }]"].map(plain),
  ...["0123", "12345", "true", '"${SECRET}"'].map((community) => device(`community: ${community}`)),
  device(
    "version: 3, v3: { user: u, authProtocol: SHA-256, authKey: 12345678, privProtocol: AES128, privKey: abcdefgh }",
  ),
  plain("") + 'auth: { tokens: [{ name: a, token: b, role: "${ROLE}" }], jwt: { secret: "${SECRET}" } }',
  plain("") + "limits:\ntraps: { port: 1162 }",
])("an editor and the gateway both take %j", (text) => {
  expect(fitsConfig(parse(text))).toBe(true);
  expect(loadConfig(writeConfig(text), variables).devices).toHaveLength(1);
});

test.each([
  ...["port: 70000", "port: snmp", "port: 1.5", "version: 4", "version: v2x", "writable: maybe"].map(plain),
  ...["kind: umc", "timezone: UTC", "mibs: { a: b }", "cardTypes: [{ family: adsl }]"].map(plain),
  plain("") + "auth: { tokens: [{ name: a, token: b }] }",
  plain("") + "auth: { jwt: { secret: short } }",
  "devices: [{ name: elm, community: public }]",
  "devices: []",
  "listen: { port: 4000 }",
])("an editor and the gateway both refuse %j", (text) => {
  expect(fitsConfig(parse(text))).toBe(false);
  expect(() => loadConfig(writeConfig(text), variables)).toThrow(SetupError);
});

test("the files that we ship fit, and a layout with an unknown type does not", () => {
  expect(fitsConfig(parse(read("docker/gateway.yml")))).toBe(true);
  const layout = read("layouts/simulator.yml");
  expect(fitsLayout(parse(layout, { merge: true }))).toBe(true);
  expect(fitsLayout(parse(layout.replace("type: u8", "type: u9"), { merge: true }))).toBe(false);
});

test("every section, and every key of a device, has a description", () => {
  const { properties } = schemaOf("config");
  const keys = Object.entries({ ...properties, ...properties.devices.items.properties });
  expect(keys.filter(([, { description }]) => !description)).toEqual([]);
});
