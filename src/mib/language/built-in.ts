// The modules that need no file.
import { createRequire } from "node:module";
import { arcsOf } from "../../snmp/oid.ts";
import { readTextFile } from "../../text-file.ts";
import { conventions, standardIndexes } from "./conventions.ts";
import { Flaws } from "./flaw.ts";
import type { Definition } from "./parse-definition.ts";
import { parseModules, type ModuleText } from "./parse-modules.ts";
import { parseType, type TypeText } from "./parse-type.ts";
import { Reader, tokenize, type Token } from "./tokens.ts";

export interface BuiltIn {
  /** Every device serves these. */
  served: ModuleText[];
  /** Those and the rest of the standard modules. They come before any file. */
  standard: ModuleText[];
  /** These come after every file. */
  conventions: ModuleText[];
}

const onEveryDevice = ["RFC1213-MIB", "IF-MIB"];
const forImports = ["SNMPv2-SMI", "SNMPv2-TC", "RFC1155-SMI", "SNMPv2-MIB", "IANAifType-MIB"];
const FILE = "(built in)";

let known: BuiltIn | undefined;

export function builtIn(): BuiltIn {
  if (known) return known;
  const standard = [...onEveryDevice, ...forImports].flatMap((name) => {
    const file = createRequire(import.meta.url).resolve(`net-snmp/lib/mibs/${name}.mib`);
    return parseModules(readTextFile(file, "accept"), file, new Flaws());
  });
  const served = standard.slice(0, onEveryDevice.length);
  return (known = { served, standard, conventions: Object.keys(conventions).map(conventionsOf) });
}

const tokenOf = (text: string): Token => ({ text, file: FILE, line: 1 });
const typeOf = (text: string): TypeText => parseType(new Reader(tokenize(text, FILE), tokenOf(text)));

function conventionsOf(module: string): ModuleText {
  const definitions: Definition[] = Object.entries(conventions[module] ?? {}).map(([name, facts]) => {
    const [syntax, hint] = typeof facts === "string" ? [facts, ""] : facts;
    return { kind: "type", name: tokenOf(name), description: "", type: typeOf(syntax), hint };
  });
  for (const [, row, column, oid, syntax] of standardIndexes.filter(([owner]) => owner === module)) {
    const object = {
      kind: "object",
      description: "",
      access: "not-accessible",
      units: "",
      oid: { arcs: arcsOf(oid) },
    } as const;
    // Of a row, only the index is ever asked.
    const index = [{ type: typeOf(column), implied: false }];
    definitions.push(
      { ...object, name: tokenOf(column), type: typeOf(syntax) },
      { ...object, name: tokenOf(row), type: typeOf("SEQUENCE {}"), index },
    );
  }
  return {
    name: tokenOf(module),
    imports: new Map(),
    definitions: new Map(definitions.map((one) => [one.name.text, one])),
  };
}
