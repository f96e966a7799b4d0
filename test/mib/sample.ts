import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { loadMibs } from "../../src/mib/language/load.ts";
import { findObject, objectsOf } from "../../src/mib/language/model.ts";

const root = mkdtempSync(join(tmpdir(), "umc-mib-"));
process.on("exit", () => rmSync(root, { recursive: true, force: true }));

/** Saves files in a new folder, and gives its path. */
export function folderOf(files) {
  const folder = mkdtempSync(join(root, "f"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function load(text) {
  const { modules, warnings } = loadMibs([join(folderOf({ "a.mib": text }), "a.mib")]);
  const own = modules.slice(2);
  return {
    modules,
    warnings,
    names: own.flatMap(objectsOf).map(({ name }) => name),
    object: (name) => findObject(own, name),
    table: (name) => own.flatMap(({ tables }) => tables).find((table) => table.name === name),
  };
}

export const ACME = "1.3.6.1.4.1.99999";

/** `body` starts on line 2. */
export const moduleText = (body, name = "ACME-MIB") =>
  `${name} DEFINITIONS ::= BEGIN acme OBJECT IDENTIFIER ::= { enterprises 99999 }\n${body}\nEND\n`;

export const object = (name, syntax, place, { access = "read-write", more = "" } = {}) =>
  `${name} OBJECT-TYPE SYNTAX ${syntax} ACCESS ${access} STATUS mandatory DESCRIPTION "Of ${name}." ${more} ::= { ${place} }`;

/** Each column is `name: syntax` or `name: [syntax, access]`. */
export function table(name, arc, index, columns) {
  const access = "not-accessible";
  return [
    object(`${name}Table`, "SEQUENCE OF Entry", `acme ${arc}`, { access }),
    object(`${name}Entry`, "Entry", `${name}Table 1`, { access, more: index }),
    ...Object.entries(columns).map(([column, spec], at) => {
      const [syntax, access] = [spec].flat();
      return object(column, syntax, `${name}Entry ${at + 1}`, { access });
    }),
  ].join("\n");
}

export const pumpMib = `PUMP-MIB DEFINITIONS ::= BEGIN
IMPORTS MODULE-IDENTITY, OBJECT-TYPE, NOTIFICATION-TYPE, Counter64, Unsigned32, enterprises FROM SNMPv2-SMI
  TEXTUAL-CONVENTION, DisplayString, MacAddress, RowStatus FROM SNMPv2-TC
  OBJECT-GROUP, MODULE-COMPLIANCE FROM SNMPv2-CONF
  ifIndex FROM IF-MIB;

acme MODULE-IDENTITY
  LAST-UPDATED "202601010000Z" ORGANIZATION "Acme" CONTACT-INFO "None"
  DESCRIPTION "Pumps in Zürich."
  REVISION "202601010000Z" DESCRIPTION "First."
  ::= { enterprises 99999 }

Label ::= TEXTUAL-CONVENTION
  DISPLAY-HINT "32t" STATUS current DESCRIPTION "A name." SYNTAX OCTET STRING (SIZE (1..32))

pumpSite OBJECT-TYPE
  SYNTAX DisplayString (SIZE (0..8)) MAX-ACCESS read-write STATUS current
  DESCRIPTION
      "Where it stands -- not a comment.

       Second paragraph."
  ::= { acme 1 }

${table("pump", 2, "INDEX { ifIndex, IMPLIED pumpName }", {
  pumpName: ["Label", "not-accessible"],
  pumpMode: "INTEGER { off(1), half-speed(2) }",
  pumpLitres: ["Counter64", "read-only"],
  pumpStatus: ["RowStatus", "read-create"],
  pumpPassword: "DisplayString",
})}

${table("valve", 3, "AUGMENTS { pumpEntry }", { valveFaults: "BITS { stuck(0), leaking(9) }" })}

pumpEvents OBJECT IDENTIFIER ::= { acme 4 }
pumpStopped NOTIFICATION-TYPE OBJECTS { pumpMode } STATUS current DESCRIPTION "It stopped." ::= { pumpEvents 0 1 }
pumpHot NOTIFICATION-TYPE STATUS current DESCRIPTION "It is hot." ::= { pumpEvents 2 }
pumpDry TRAP-TYPE ENTERPRISE acme VARIABLES { pumpSite, pumpLitres } DESCRIPTION "It ran dry." ::= 7

pumpGroup OBJECT-GROUP OBJECTS { pumpSite } STATUS current DESCRIPTION "All." ::= { acme 5 }
pumpCompliance MODULE-COMPLIANCE STATUS current DESCRIPTION "All." MODULE MANDATORY-GROUPS { pumpGroup }
  OBJECT pumpMode SYNTAX INTEGER { off(1) } MIN-ACCESS read-only DESCRIPTION "Less."
  OBJECT pumpSite SYNTAX DisplayString DESCRIPTION "Less."
  ::= { acme 6 }
END
`;
