import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { isCredential } from "../../../src/mib/language/credentials.ts";
import { loadMibs } from "../../../src/mib/language/load.ts";
import { findObject, objectsOf } from "../../../src/mib/language/model.ts";
import { describeWithReference, describeWithTool, referencePath } from "../../support/reference.ts";
import { folderOf } from "../sample.ts";

const [fore, hub, bridge] = ["fore-switch-bundle", "LBHUB-MSH-MIB", "LBHUB-MSH4PTBRDG-MIB"];
const pathOf = (name) => referencePath(`mibs/${name}.mib`);
const textOf = (name) => readFileSync(pathOf(name), "latin1");
const allOf = (module) => [...objectsOf(module), ...module.tables, ...module.tables.map(({ entry }) => entry)];

describeWithReference("the vendors' MIBs", () => {
  test.each([
    [fore, 103, 0],
    [hub, 56, 40],
    [bridge, 14, 2],
  ])("%s gives every object, in %i tables, and %i traps", (file, tables, traps) => {
    const { modules, warnings } = loadMibs([pathOf(file)]);
    const text = textOf(file);
    const own = modules.filter(({ name }) => text.includes(`${name} DEFINITIONS ::=`));
    const written = [...text.matchAll(/^[ \t]*([a-z][\w-]*)\s+OBJECT-TYPE\b/gm)].map((match) => match[1]);
    expect(warnings).toEqual([]);
    expect(own.flatMap((module) => module.tables)).toHaveLength(tables);
    expect(own.flatMap((module) => module.notifications)).toHaveLength(traps);
    expect(
      own
        .flatMap(allOf)
        .map(({ name }) => name)
        .sort(),
    ).toEqual(written.sort());
  });

  test("all load together, and only the two imports that are defined nowhere are reported", () => {
    const { modules, warnings } = loadMibs([referencePath("mibs")]);
    expect(warnings.map(({ message }) => message.split(" ")[0])).toEqual([
      "umc1F5LoopbackTransactionResponse",
      "umc1LoopDiagnosticsTrapData",
    ]);
    expect(modules.find(({ name }) => name === "UMC1000TRAPS").notifications).toHaveLength(26);
    expect(findObject(modules, "snmpReadCommunity").oid).toMatch(/^1\.3\.6\.1\.4\.1\.326\./);
  });

  test("their credentials are recognized, and nothing else", () => {
    const objects = loadMibs([referencePath("mibs")]).modules.flatMap(objectsOf);
    // prettier-ignore
    expect(objects.filter((object) => isCredential(object)).map(({ name }) => name).sort()).toEqual([
      "cOperPasswd", "cSnmpCommunity", "eventCommunity", "securityAuditValue", "securityUserCommunity",
      "securityUserPassword", "snmpReadCommunity", "snmpTrapCommunity", "snmpWriteCommunity", "trapCommunity",
      "umc1SecurityDataChgData", "umc1SecurityDataTableData", "umc1SnmpCommName",
    ]);
  });
});

describeWithTool("snmptranslate", "snmp", { reference: true })("net-snmp's parser", () => {
  test.each([
    [fore, 1000],
    [hub, 700],
    [bridge, 200],
    ["UMC1000-MIB", 300],
  ])("gives the objects of %s the same OIDs", (file, atLeast) => {
    // It finds only the first module of a file.
    const texts = [file, "AFC-OIDS"].flatMap((name) =>
      textOf(name)
        .split(/^(?=[ \t]*[\w-]+ DEFINITIONS ::=)/m)
        .slice(1),
    );
    const folder = folderOf(
      Object.fromEntries(texts.map((text, at) => [`${at}.txt`, text.replace("BEGIN;", "BEGIN")])),
    );
    const ours = loadMibs([pathOf(file), pathOf("AFC-OIDS")])
      .modules.slice(2)
      .flatMap(allOf);
    const names = ours.map(({ module, name }) => `${module}::${name}`);
    const flags = ["-M", `node_modules/net-snmp/lib/mibs:${folder}`, "-m", "", "-Pc", "-On"];
    const { stdout } = spawnSync("snmptranslate", [...flags, ...names], { encoding: "utf8" });
    expect(stdout.trim().split(/\s+/)).toEqual(ours.map(({ oid }) => `.${oid}`));
    expect(ours.length).toBeGreaterThan(atLeast);
  });
});
