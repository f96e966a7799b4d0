import { Command } from "commander";
import { printSchema } from "graphql";
import { loadConfig } from "../config/config.ts";
import { schema as built } from "../graphql/schema.ts";

export const schema = new Command("schema")
  .description("print the GraphQL schema")
  .option("-c, --config <file>", "print the schema that this configuration would serve")
  .addHelpText("after", "\nExample:\n  umc-gateway schema > schema.graphql")
  .action((flags: { config?: string }) => {
    if (flags.config) loadConfig(flags.config);
    console.log(printSchema(built));
  });
