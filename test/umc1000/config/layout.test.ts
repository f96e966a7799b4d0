import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { loadConfig } from "../../../src/cli/config.ts";
import { loadLayout } from "../../../src/umc1000/config/layout.ts";
import { layoutFile, startMeasuring } from "../schema/measurements/asking.ts";

const head = "name: mine\nsource: a test\nrecords:\n";
const withField = (field) =>
  `${head}  - record: pmBin\n    length: 4\n    fields:\n      - { name: port, offset: 0, type: u8 }\n      - { ${field} }\n`;
const entries = (...list) => head + list.map((entry) => `  - { fields: [], ${entry} }\n`).join("");

test.each([
  [withField("name: a, offset: 3, type: u16be"), /:8: .*offset puts the u16be past the end of a record of 4 octets/],
  [withField("name: port, offset: 1, type: u8"), /:8: .*name is the same as an earlier one/],
  [withField("name: a, offset: 1, type: u16"), /:8: .*type must be one of u8, i8, u16be/],
  [withField("name: a, ofset: 1, type: u8"), /:8: .*Did you mean "offset"/],
  [withField("name: errored_seconds, offset: 1, type: u8"), /:8: .*Did you mean "erroredSeconds"/],
  [withField("name: erroredSeconds, offset: 1, type: i8"), /:8: .*type must be unsigned/],
  [withField("name: erroredSeconds, offset: 1, type: u8, scale: 0.5"), /:8: .*scale must be a whole number/],
  [withField('name: a, offset: 1, type: u8, scale: "0,5"'), /:8: .*scale must be a number such as 0.5/],
  [withField("name: a, offset: 1, type: u8, scale: 1,5"), /:8: .*has a comma inside a number/],
  [entries("record: pmBins, length: 1"), /:4: .*record must be one of pmBin,/],
  [entries("record: apsGroup, length: 1, when: { pluginTypes: 1 }"), /:4: .*not asked of a card/],
  [entries("record: adslLine, length: 1, when: { binTypes: LINE_DAILY }"), /:4: .*only for pmBin/],
  [entries("record: pmBin, length: 1, when: { pluginTypes: [] }"), /:4: .*must list at least one/],
  [
    `${head}  - record: pmBin\n    length: 1\n    fields: []\n    when:\n      pluginTypes:\n      # - 1`,
    /:8: .*is empty/,
  ],
  [
    entries(
      "record: pmBin, length: 1, when: { pluginTypes: 1 }",
      "record: pmBin, length: 1, when: { binTypes: LINE_DAILY }",
    ),
    /:5: records\[1\] can match the same record as records\[0\]/,
  ],
  ["```yaml\nname: mine\nsource: a test\n```", /:1: is a Markdown fence/],
  ["name: mine\nrecords: []", /:1: source is required/],
])("a mistake names its line (%#)", (text, message) => {
  expect(() => loadLayout(layoutFile(text))).toThrow(message);
});

test("entries for one kind of record may differ by length or by when", () => {
  const text = entries(
    "record: pmBin, length: 1, when: { pluginTypes: 0x7f }",
    "record: pmBin, length: 1, when: { pluginTypes: [0x7d] }",
    "record: pmBin, length: 2",
  );
  expect(loadLayout(layoutFile(text)).records).toHaveLength(3);
});

test("a layout with a mistake stops the start", async () => {
  const layout = layoutFile(withField("name: a, offset: 9, type: u8"));
  await expect(startMeasuring({ device: { layout } })).rejects.toThrow(`${layout}:8:`);
});

describe("in the configuration", () => {
  function load(more) {
    const file = join(dirname(layoutFile(head)), "gateway.yml");
    writeFileSync(file, `devices:\n  - { name: elm, host: 192.0.2.10, community: c, layout: layout.yml }\n${more}`);
    return { folder: dirname(file), config: loadConfig(file) };
  }

  test("a layout's path is relative to the file", () => {
    const { folder, config } = load("");
    expect(config.devices[0].layout).toBe(join(folder, "layout.yml"));
  });

  test.each([
    ["{ type: 0x92, family: ima, can: [pmAttributes] }", /must not have pmAttributes for an IMA card/],
    ["{ type: 0x93 }", /:4: cardTypes\[0\] needs a family, or a number of ports/],
    ["{ type: 0x93, ports: 2, bins: LINE_DAILY }", /:4: .*needs the card's family/],
    ["{ type: 0x93, famly: adsl }", /:4: .*Did you mean "family"/],
  ])("the card type %s is refused", (entry, message) => {
    expect(() => load(`cardTypes:\n  - ${entry}\n`)).toThrow(message);
  });
});
