import { Command } from "commander";

const help = `
It asks no device, and the file's secrets need not be set.

Example:
  umc-gateway schema --config gateway.yml > schema.graphql`;

export const schema = new Command("schema")
  .description("print the GraphQL schema")
  .option("-c, --config <file>", "print the schema that this configuration would serve")
  .addHelpText("after", help)
  .action(async (flags: { config?: string }) => {
    const { printSchemaOf } = await import("./print-schema.ts");
    printSchemaOf(flags.config);
  });
