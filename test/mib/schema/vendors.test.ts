import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { getIntrospectionQuery } from "graphql";
import { parse } from "yaml";
import { configSchema } from "../../../src/cli/config.ts";
import { readYamlFile } from "../../../src/config/yaml-file.ts";
import { loadMibs } from "../../../src/mib/language/load.ts";
import { Outline } from "../../../src/mib/language/outline.ts";
import { camelCased } from "../../../src/mib/schema/names.ts";
import { startMibSimulator } from "../../../src/mib/simulator/simulator.ts";
import { afterTest, scratchFolder } from "../../support/clean-up.ts";
import { describeWithReference, referencePath } from "../../support/reference.ts";
import { startTestGateway } from "../../support/rig.ts";
import { bridge, fore, hub, leavesOf, plainDevice, startPlainRig, tablesOf } from "../plain-rig.ts";
import { schemaOf } from "../schema-of.ts";

const fieldOf = ({ name }) => name.replaceAll("-", "_");
const hasNull = (value) => value === null || (typeof value === "object" && Object.values(value).some(hasNull));

describeWithReference("the vendors' MIBs through GraphQL", () => {
  test.each([
    ["the FORE switch", 103, fore],
    ["the hub", 56, hub],
    ["the bridge", 14, bridge],
  ])(
    "%s gives every scalar, and every column of %i tables",
    async (_, count, file) => {
      const rig = await startPlainRig({ mibs: [file], rows: 2 });
      const { modules } = loadMibs([file]);
      const outlines = modules.map((module) => new Outline(module.name, module));
      const device = schemaOf(outlines).getType("Device").getFields();
      const text = readFileSync(file, "latin1");
      let read = 0;
      for (const module of modules.filter(({ name }) => text.includes(`${name} DEFINITIONS ::=`))) {
        const { name, type } = device[camelCased(module.name)];
        const readable = (objects) => expect.arrayContaining(objects.filter((one) => one.readable).map(fieldOf));
        expect(leavesOf(type)).toEqual(readable(module.scalars));
        const tables = tablesOf(type).map(({ name, leaves }) => `${name} { nodes { ${leaves.join(" ")} } }`);
        const values = (await rig.read(`${name} { ${leavesOf(type).join(" ")} ${tables.join(" ")} }`))[name];
        expect(Object.keys(values).filter((field) => hasNull(values[field]))).toEqual([]);
        for (const table of module.tables) {
          expect(Object.keys(values[fieldOf(table)].nodes[0])).toEqual(readable(table.columns));
          read++;
        }
      }
      expect(read).toBe(count);
    },
    60_000,
  );

  test("GraphiQL's introspection of all three meets no limit", async () => {
    const gateway = await startPlainRig({ mibs: [fore, hub, bridge], rows: 1 });
    const { __schema } = await gateway.data(getIntrospectionQuery({ inputValueDeprecation: true }));
    expect(__schema.types.length).toBeGreaterThan(3 * (103 + 56 + 14));
  });

  test("the examples of the manual work", async () => {
    const page = readFileSync("docs/operators/adding-a-device.md", "utf8");
    const blocks = (kind) =>
      [...page.matchAll(new RegExp(`^\`\`\`${kind} vendor\n(.*?)^\`\`\``, "gms"))].map(([, text]) => text);
    const [yaml] = blocks("yaml");
    const file = join(scratchFolder(), "gateway.yml");
    writeFileSync(file, yaml);
    const variables = Object.fromEntries([...yaml.matchAll(/\$\{(\w+)\}/g)].map(([, name]) => [name, "a-long-secret"]));
    readYamlFile(file, configSchema, { file, variables });

    const devices = [];
    for (const { name, mibs: listed } of parse(yaml).devices) {
      const mibs = listed.map(referencePath);
      const agent = await startMibSimulator(loadMibs(mibs).modules);
      afterTest(() => agent.close());
      devices.push(plainDevice(agent.port, { name, mibs }));
    }
    const gateway = await startTestGateway({ devices });
    expect(blocks("graphql").length).toBeGreaterThan(3);
    for (const operation of blocks("graphql")) {
      const data = await gateway.data(operation);
      expect(hasNull(data)).toBe(false);
      expect(JSON.stringify(data)).not.toMatch(/"nodes":\[\]|"userErrors":\[\{/);
    }
  }, 60_000);
});
