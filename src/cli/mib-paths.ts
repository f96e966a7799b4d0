import { dirname, resolve } from "node:path";
import { z } from "zod";
import { flag } from "../config/values.ts";
import { readYamlFile } from "../config/yaml-file.ts";
import { deviceKeys } from "../mib/config.ts";
import { configSchema, deviceSchema } from "./config.ts";

/** The keys are still checked, since a misspelt `mibs` would pass for none. */
function anyValues(shape: object): Record<string, z.ZodType> {
  return Object.fromEntries(Object.keys(shape).map((key) => [key, z.unknown().optional()]));
}

const listing = z.strictObject({
  ...anyValues(configSchema.shape),
  federation: flag.default(false),
  devices: z.array(
    z.strictObject({
      ...anyValues(deviceSchema.shape),
      name: z.unknown().optional(),
      mibs: deviceKeys.mibs,
      modules: deviceKeys.modules,
    }),
  ),
});

/** What the schema depends on. A placeholder that cannot be replaced stays as it is, so no secret is needed. */
export function loadMibPaths(file: string): {
  federation: boolean;
  devices: { name: string; mibs: string[]; modules?: string[] }[];
} {
  const { federation, devices } = readYamlFile(file, listing, { file, variables: process.env, areOptional: true });
  const listed = devices.map(({ name, mibs, modules }, at) => ({
    name: typeof name === "string" ? name : `devices.${at}`,
    mibs: mibs.map((path) => resolve(dirname(file), path)),
    modules,
  }));
  return { federation, devices: listed };
}
