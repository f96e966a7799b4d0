import fc from "fast-check";
import { decodeIndex, encodeIndex, stylesOf } from "../../../src/mib/protocol/row-index.ts";
import { load, moduleText, table } from "../sample.ts";

const columns = {
  number: "INTEGER",
  mode: "INTEGER { up(1), down(2) }",
  ip: "IpAddress",
  network: "NetworkAddress",
  id: "OBJECT IDENTIFIER",
  text: "DisplayString",
  pair: "OCTET STRING (SIZE (2))",
  mac: "MacAddress",
};
const indexedBy = (index) => load(moduleText(table("t", 1, `INDEX { ${index} }`, columns))).table("tTable");

test.each([
  ["number, mode", ["7", "down"], [[7, 2]], { number: 7, mode: 2 }],
  ["ip", ["192.0.2.1"], [[192, 0, 2, 1]], { ip: "192.0.2.1" }],
  ["network", ["192.0.2.1"], [[1, 192, 0, 2, 1]], { network: "192.0.2.1" }],
  ["id, text", ["1.3.600", ""], [[3, 1, 3, 600, 0]], { id: "1.3.600", text: "" }],
  ["text, IMPLIED id", ["ab", "1.3"], [[2, 97, 98, 1, 3]], { text: "ab", id: "1.3" }],
  ["IMPLIED text", ["ab"], [[97, 98]], { text: "ab" }],
  [
    "pair, number",
    ["0201", "5"],
    [
      [2, 1, 5],
      [2, 2, 1, 5],
    ],
    { pair: "0201", number: 5 },
  ],
  ["INTEGER, OCTET STRING", ["1", "ff"], [[1, 1, 255]], { index1: 1, index2: "ff" }],
])("the index { %s } is written and read", (index, inputs, spellings, cells) => {
  const table = indexedBy(index);
  expect(encodeIndex(table, inputs)).toEqual(spellings);
  for (const arcs of spellings) expect(decodeIndex(table, arcs)).toEqual(cells);
});

test.each([
  ["number", [1, 2]],
  ["ip", [192, 0, 2]],
  ["text", [2, 97]],
  ["text", [1, 256]],
  ["pair", [3, 1, 2]],
  ["network", [2, 192, 0, 2, 1]],
])("an index that does not fit { %s } is an error: %j", (index, arcs) => {
  expect(decodeIndex(indexedBy(index), arcs)).toMatchObject({ [index]: { code: "BAD_DEVICE_DATA" } });
});

test.each([
  ["number, ip", ["1"], "is [number, ip]"],
  ["number", ["-1"], "negative"],
  ["text", ["x".repeat(120)], "too long"],
  ["pair", ["01"], "pair takes 2 octets"],
])("bad input for { %s } is refused", (index, inputs, message) => {
  expect(() => encodeIndex(indexedBy(index), inputs)).toThrow(
    expect.objectContaining({ code: "BAD_USER_INPUT", message: expect.stringContaining(message) }),
  );
});

test("an index that fits both spellings is an error, unless another row shows the agent's", () => {
  const table = indexedBy("pair, IMPLIED text");
  const arcs = [2, 65, 66, 67];
  expect(decodeIndex(table, arcs).pair).toMatchObject({ error: expect.stringContaining("two ways") });
  expect(decodeIndex(table, arcs, { styles: stylesOf(table, [arcs, [9, 9, 65]]) })).toEqual({
    pair: "0241",
    text: "BC",
  });
});

test("any index comes back as it was given, in either spelling", () => {
  const hex = (length) =>
    fc.uint8Array({ minLength: length, maxLength: length }).map((bytes) => Buffer.from(bytes).toString("hex"));
  const values = fc.record({
    number: fc.nat(),
    text: fc.string(),
    mac: hex(6).map((text) => text.match(/../g).join(":")),
    network: fc.ipV4(),
    pair: hex(2),
    id: fc.array(fc.nat()).map((arcs) => [1, 3, ...arcs].join(".")),
  });
  const tables = ["number, text, mac, network, pair, IMPLIED id", "id, pair, network, number, mac, text"].map(
    indexedBy,
  );
  const property = fc.property(values, fc.constantFrom(0, 1), (cells, which) => {
    const table = tables[which];
    const spellings = encodeIndex(
      table,
      table.index.map(({ name }) => String(cells[name])),
    );
    expect(spellings.map((arcs, at) => decodeIndex(table, arcs, { styles: [["standard", "prefixed"][at]] }))).toEqual([
      cells,
      cells,
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
