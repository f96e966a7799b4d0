import { configSchemaFor, withPathsBeside, type Config } from "../config/config.ts";
import { deviceSchemaFor } from "../config/device.ts";
import { subscriptionsExistBeside } from "../config/webhooks.ts";
import { readYamlFile } from "../config/yaml-file.ts";
import { families } from "./families.ts";

const [usual, ...others] = families;
const parts = [usual.config, ...others.map(({ config }) => config)] as const;

export const deviceSchema = deviceSchemaFor(parts);
export const configSchema = configSchemaFor(parts, deviceSchema);

export function loadConfig(file: string, variables: NodeJS.ProcessEnv = process.env): Config {
  const schema = configSchema.superRefine(subscriptionsExistBeside(file));
  return withPathsBeside(file, readYamlFile(file, schema, { file, variables }), parts);
}
