import { decodeIndex, spellingsOf, stylesOf } from "../../../src/mib/protocol/row-index.ts";
import { addressTypes } from "../conventions.ts";
import { load, moduleText, table } from "../sample.ts";

const columns = {
  number: "INTEGER",
  offset: "INTEGER (-9..9)",
  ip: "IpAddress",
  network: "NetworkAddress",
  id: "OBJECT IDENTIFIER",
  text: "DisplayString",
  more: "DisplayString",
  raw: "OCTET STRING",
  mac: "PhysAddress",
  type: "InetAddressType",
  address: "InetAddress",
};
const indexedBy = (index) =>
  load(moduleText(`${addressTypes}\n${table("t", 1, `INDEX { ${index} }`, columns)}`)).table("tTable");
const arcsOf = (text) => text.split(".").map(Number);

test.each([
  ["type, address", "1.192.0.2.1", [1, "c0000201"]],
  ["type, address", "1.3.0.2.1", [1, "03000201"]],
  ["type, address, number", "1.4.0.2.1.80", [1, "04000201", 80]],
  ["type, address, id", "1.192.0.2.1.2.0.0", [1, "c0000201", "0.0"]],
  ["type, IMPLIED address", "1.4.192.0.2.1", [1, "c0000201"]],
  ["address", "192.0.2.1", ["c0000201"]],
  ["address", "3.1.2.3", ["03010203"]],
  ["text, number", "97.98.7", ["ab", 7]],
  ["text, more", "1.97.98.99", ["a", "bc"]],
  ["IMPLIED text", "2.97.98", ["ab"]],
  ["IMPLIED id", "3.1.3.6", ["1.3.6"]],
  ["number, mac", "5.0.0.94.0.83.1", [5, "00:00:5e:00:53:01"]],
  ["ip", "4.192.0.2.1", ["192.0.2.1"]],
  ["network", "192.0.2.1", ["192.0.2.1"]],
  ["offset", "4294967295", [-1]],
])("the index { %s } is decoded from %s, and looked for there", (index, instance, values) => {
  const table = indexedBy(index);
  expect(Object.values(decodeIndex(table, arcsOf(instance)))).toEqual(values);
  expect(spellingsOf(table, values.map(String)).map(({ arcs }) => arcs.join("."))).toContain(instance);
});

test.each([
  ["text, more", "97.98.99", "two ways"],
  ["type, address", "2.192.0.2.1", "does not fit"],
  ["type, address", "2.1.4.192.0.2.1", "does not fit"],
  ["number", "4194304000", "does not fit"],
])("the index { %s } is not guessed from %s", (index, instance, problem) => {
  const cell = Object.values(decodeIndex(indexedBy(index), arcsOf(instance))).at(-1);
  expect(cell).toMatchObject({ code: "BAD_DEVICE_DATA", error: expect.stringContaining(problem) });
});

test("an identifier of one number, which net-snmp gives a route as its policy, hides no later part", () => {
  const cells = decodeIndex(indexedBy("id, type, address"), arcsOf("1.10.1.4.192.0.2.1"));
  expect(cells).toEqual({ id: "10", type: 1, address: "c0000201" });
});

test("a part's own column settles where it ends", () => {
  const cells = decodeIndex(indexedBy("text, more"), [97, 98, 99], { columns: { text: "ab" } });
  expect(cells).toEqual({ text: "ab", more: "c" });
});

test("other rows show that an index fits the standard only by chance", () => {
  const table = indexedBy("raw");
  const among = (...others) => decodeIndex(table, [1, 7], { styles: stylesOf(table, [[1, 7], ...others]) }).raw;
  expect([among([9, 9], [8, 8]), among([1, 8], [1, 9], [9, 9])]).toEqual(["0107", "07"]);
});

test("a row is not looked for at another row's instance", () => {
  expect(spellingsOf(indexedBy("IMPLIED raw"), ["6162"])).toEqual([{ style: "standard", arcs: [97, 98] }]);
});
