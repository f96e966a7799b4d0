import { hazards } from "../../../src/cli/families.ts";
import { Catalog } from "../../../src/mib/catalog/catalog.ts";
import { dangerousSubtrees } from "../../../src/umc1000/protocol/objects/system.ts";
import { describeWithReference, referencePath } from "../../support/reference.ts";
import { codesOf, startRig } from "../../support/rig.ts";
import { asking, leavesOf, tablesOf } from "../plain-rig.ts";
import { schemaOf } from "../schema-of.ts";

const mibs = ["UMC1000-MIB", "AFC-OIDS"].map((name) => referencePath(`mibs/${name}.mib`));

async function start({ device, role, ...system } = {}) {
  const rig = await startRig({ role, systems: { dev: { ...system, device: { version: "2c", mibs, ...device } } } });
  return { ...rig, ...asking(rig) };
}

function expectNoDanger({ simulator, agent }) {
  const oids = agent.requests.flatMap(({ oids }) => oids);
  expect(oids.filter((oid) => dangerousSubtrees.some((root) => `${oid}.`.startsWith(`${root}.`)))).toEqual([]);
  expect(agent.requests.filter(({ type }) => type === "getBulk")).toEqual([]);
  expect(simulator.dangerousReads).toBe(0);
}

test("the standard MIBs are read from a UMC1000 without GETBULK", async () => {
  const rig = await start({ device: { mibs: [] } });
  const read = await rig.read(`rfc1213Mib { ifTable { nodes { ifDescr ifSpecific } } udpTable { totalCount } }
    ifMib { ifXTable { nodes { ifName } } }`);
  expect(read.rfc1213Mib.ifTable.nodes.map(({ ifDescr }) => ifDescr)).toEqual(["eth0", "lo0"]);
  expect([read.rfc1213Mib.udpTable.totalCount, read.ifMib.ifXTable.nodes]).toEqual([0, []]);
  expectNoDanger(rig);
});

describeWithReference("a UMC1000 that lists its own MIB", () => {
  const typeOf = () =>
    schemaOf(new Catalog([{ name: "dev", kind: "snmp", mibs, credentials: [] }], hazards).outlines).getType(
      "Umc1000Mib",
    );

  /** Reads every field, and gives the tables that could not be listed. */
  async function readAll(rig) {
    const type = typeOf();
    const tables = tablesOf(type).map(({ name, leaves }) => `${name}(first: 10000) { nodes { ${leaves.join(" ")} } }`);
    const { data, errors } = await rig.ask(`umc1000Mib { ${leavesOf(type).join(" ")} ${tables.join(" ")} }`);
    expect(new Set(codesOf({ errors }))).toEqual(new Set(["NOT_SUPPORTED"]));
    expectNoDanger(rig);
    return { read: data.device.umc1000Mib, refused: errors.map(({ path }) => path.at(-1)).sort() };
  }

  // prettier-ignore
  const byKeyOnly = [
    "umc1ACOSnapTopologyLinkTable", "umc1DsAlarmStringTable", "umc1DsPlugInNameTable", "umc1FacAlmStringTable",
    "umc1SystemGenericDbProvTable", "umc1SystemPitProvTable", "umc1TL1IfProvTable", "umc1TopologyLinkTable",
    "umc1XCChgTable", "umc1XCTable",
  ];

  test("has no field for a dangerous object", () => {
    const names = Object.keys(typeOf().getFields());
    expect(names).toContain("umc1SystemDateTime");
    expect(names.filter((name) => /AllSeq|umc1(Command|Response)/.test(name))).toEqual([]);
  });

  describe.each(["umc1000", "snmp"])("as kind %s", (kind) => {
    test("is read whole without a step on to one", async () => {
      const { read, refused } = await readAll(await start({ terminals: 3, shelves: 1, device: { kind } }));
      expect(refused).toEqual(byKeyOnly);
      expect(read.umc1TerminalStatusTable.nodes).toHaveLength(3);
      expect(read.umc1V5Table.nodes.length).toBeGreaterThan(0);
    }, 60_000);

    test("and so when its tables are empty", async () => {
      const rig = await start({ terminals: 1, shelves: 1, device: { kind } });
      for (const rows of Object.values(rig.system.database.records)) rows.remove(() => true);
      const { read, refused } = await readAll(rig);
      expect(refused).toEqual(byKeyOnly);
      expect(read.umc1V5Table.nodes).toEqual([]);
    }, 60_000);
  });

  test("is not read with GETBULK when the module that its MIB imports is missing", async () => {
    const rig = await start({ device: { kind: "snmp", mibs: mibs.slice(0, 1) } });
    await rig.read("ifMib { ifXTable { nodes { ifName } } }");
    expectNoDanger(rig);
  });

  test("does not walk a table when its firmware lacks the scalar that would end the walk", async () => {
    const rig = await start({ terminals: 1, shelves: 1, firmware: { missingSequences: ["crossConnects"] } });
    for (const rows of Object.values(rig.system.database.records)) rows.remove(() => true);
    expect((await readAll(rig)).refused).toEqual([...byKeyOnly, "umc1V5ChgTable", "umc1V5Table"].sort());
  }, 60_000);

  test("serves the tables that cannot be listed by key, and points to the typed field", async () => {
    const rig = await start();
    const { data, errors } = await rig.ask(`umc1000Mib {
      link: umc1TopologyLinkEntry(umc1TopologyLinkTerminalA: 1, umc1TopologyLinkTerminalB: 2) { b: umc1TopologyLinkTerminalB }
      type: umc1DsPlugInNameEntry(umc1DsPlugInType: 147) { name: umc1DsPlugInName }
      umc1TopologyLinkTable { totalCount } }`);
    expect(data.device.umc1000Mib).toMatchObject({ link: { b: 2 }, type: { name: "VDSL2 6+0" } });
    expect(errors[0].message).toContain("Use System.links, or fetch a row by its index with umc1TopologyLinkEntry");
    expect(rig.agent.requests.filter(({ type }) => type !== "get")).toEqual([]);
  });

  test("keeps whatever can carry a user's record for admins", async () => {
    const rig = await start({ role: "operator" });
    const result = await rig.ask(`umc1000Mib { umc1SnmpCommName umc1SecurityDataTable { totalCount }
      umc1SecurityDataChgTable { totalCount } umc1SystemGenericDbProvChgTable { totalCount }
      umc1SystemGenericDbProvEntry(umc1SystemGenericDbProvIndex: "013000020101") { umc1SystemGenericDbProvData } }`);
    expect(codesOf(result)).toEqual(Array(5).fill("FORBIDDEN"));
    expect(rig.agent.count).toBe(0);
  });
});
