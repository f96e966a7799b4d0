import { loadConfig } from "../../src/cli/config.ts";
import { loadLayout } from "../../src/umc1000/config/layout.ts";
import { writeConfig } from "../support/process.ts";

const saved = (text) => writeConfig(Buffer.from(text, "latin1"));
const DEVICE = "devices:\n  - name: elm\n    host: 192.0.2.10\n";

test.each([
  `# Zürich\n${DEVICE}    community: public\n`,
  `${DEVICE}    community: public # für Zürich \x96 \x80 ß`,
  `${DEVICE}    community: "public" # grün\r\n    # Ä\r\n`,
  `${DEVICE}    community: >- # grün\n      public\n`,
  `devices: [ # grün\n  { name: elm, host: 192.0.2.10, community: public } ]\n`,
])("Windows-1252 in a comment alone is taken: %#", (text) => {
  expect(loadConfig(saved(text)).devices).toMatchObject([{ name: "elm", community: "public" }]);
});

test("such a comment does not spoil a value in UTF-8", () => {
  const file = writeConfig(
    Buffer.concat([Buffer.from("# grün\n", "latin1"), Buffer.from(`${DEVICE}    community: grün`)]),
  );
  expect(loadConfig(file).devices[0].community).toBe("grün");
});

test.each([
  ["community: grün", 5],
  ["community: a#grün", 5],
  ["community: 'a # grün'", 5],
  ['community: "a\n      # grün"', 6],
  ["community: |\n      # grün", 6],
  ["community: &grün public", 5],
  ["grün: public", 5],
])("in %j it is refused, by that line and not the comment's", (entry, line) => {
  const file = saved(`# Zürich\n${DEVICE}    ${entry}\n`);
  expect(() => loadConfig(file)).toThrow(`${file}:${line}: has a character in an unknown code page`);
});

test("a layout is read likewise", () => {
  const layout = (name) =>
    saved(`# 25 °C\nname: ${name}\nsource: a test\nrecords: [{ record: pmBin, length: 1, fields: [] }]\n`);
  expect(loadLayout(layout("mine")).name).toBe("mine");
  expect(() => loadLayout(layout("grün"))).toThrow(":2: has a character in an unknown code page");
});
