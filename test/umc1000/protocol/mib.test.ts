import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dangerousSubtrees } from "../../../src/umc1000/protocol/objects/system.ts";
import { pluginTypeNames, shelfTypeNames } from "../../../src/umc1000/protocol/type-names.ts";
import { describeWithTool, referencePath } from "../../support/reference.ts";
import { objects } from "./descriptions.ts";

describeWithTool("smidump", "smitools", { reference: true })("the vendor's MIB, as libsmi reads it", () => {
  const file = referencePath("mibs/UMC1000-MIB.mib");
  const env = { ...process.env, SMIPATH: `${referencePath("mibs")}:node_modules/net-snmp/lib/mibs` };
  const dump = (format) => spawnSync("smidump", ["-k", "-f", format, file], { env, encoding: "utf8" }).stdout;
  const nodes = [...dump("identifiers").matchAll(/^UMC1000-MIB (\S+) +(\S+) +([\d.]+)$/gm)];
  const oids = (...kinds) =>
    Object.fromEntries(nodes.filter(([, , kind]) => kinds.includes(kind)).map(([, name, , oid]) => [name, oid]));

  test("every object has the MIB's name and OID", () => {
    const theirs = oids("scalar", "column");
    expect(objects.map(([, { name, oid }]) => [name, oid])).toEqual(
      objects.map(([, { name }]) => [name, theirs[name]]),
    );
  });

  test("the dangerous subtrees are the two trap triggers and the commands", () => {
    const { umc1SystemAllSeqNbr, umc1TriggerTrapAllSeqNumbers, umc1CommandResponse } = oids("scalar", "node");
    expect(dangerousSubtrees).toEqual([umc1SystemAllSeqNbr, umc1TriggerTrapAllSeqNumbers, umc1CommandResponse]);
  });

  test("every shelf type has the MIB's name", () => {
    const [, description] = /<column name="umc1InventoryShelfType".*?<description>(.*?)<\/description>/s.exec(
      dump("xml"),
    );
    const listed = [...description.matchAll(/^\s*(\d+)\s+(\S.*?)\s*$/gm)].map(([, code, name]) => [Number(code), name]);
    // Type 0 is described, not named.
    expect([...shelfTypeNames.entries()].slice(1)).toEqual(listed.slice(1));
  });

  // The list is in a comment, which no parser keeps.
  test("every plugin type has the MIB's name", () => {
    const [comment] = /Value\s+PIT.*?PlugInType ::=/s.exec(readFileSync(file, "latin1"));
    const listed = [...comment.matchAll(/^--\s+(0x\w\w)\s+(\S.*?)\s*$/gm)].filter(
      ([line]) => !line.includes("retired"),
    );
    expect(pluginTypeNames).toEqual(Object.fromEntries(listed.map(([, code, name]) => [Number(code), name])));
  });
});
