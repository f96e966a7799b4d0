import { printSchema } from "graphql";
import { subgraphSdl } from "../graphql/federation/sdl.ts";
import { fixedSchema } from "../graphql/schema.ts";
import { Catalog } from "../mib/catalog/catalog.ts";
import { schemaWith } from "../mib/schema/schema.ts";
import { hazards } from "./families.ts";
import { loadMibPaths } from "./mib-paths.ts";

/** The schema that this configuration would serve, or one that lists no MIB. */
export function printSchemaOf(file: string | undefined): void {
  const { devices, federation } = file ? loadMibPaths(file) : { devices: [], federation: false };
  const catalog = new Catalog(
    devices.map((device) => ({ ...device, kind: "snmp", credentials: [] })),
    hazards,
  );
  for (const warning of catalog.warnings) console.error(warning);
  console.log((federation ? subgraphSdl : printSchema)(schemaWith(fixedSchema(), catalog.outlines)));
}
