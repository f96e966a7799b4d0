import { Command } from "commander";
import { printSchema } from "graphql";
import { loadMibPaths } from "./mib-paths.ts";
import { Catalog } from "../mib/catalog/catalog.ts";
import { schemaWith } from "../mib/schema/schema.ts";

const help = `
It asks no device, and the file's secrets need not be set.

Example:
  umc-gateway schema --config gateway.yml > schema.graphql`;

export const schema = new Command("schema")
  .description("print the GraphQL schema")
  .option("-c, --config <file>", "print the schema that this configuration would serve")
  .addHelpText("after", help)
  .action((flags: { config?: string }) => {
    const devices = flags.config ? loadMibPaths(flags.config) : [];
    const catalog = new Catalog(devices.map((device) => ({ ...device, kind: "snmp", credentials: [] })));
    for (const warning of catalog.warnings) console.error(warning);
    console.log(printSchema(schemaWith(catalog.outlines)));
  });
