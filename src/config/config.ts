import { dirname, resolve } from "node:path";
import { z } from "zod";
import { authSchema } from "./auth.ts";
import { cardTypesSchema } from "../umc1000/config/card-types.ts";
import { deviceSchema, host } from "./device.ts";
import { limitsSchema } from "./limits.ts";
import { redisSchema } from "./redis.ts";
import { complain, listOf, text, unique, whole } from "./values.ts";
import { readYamlFile } from "./yaml-file.ts";

export function isLoopback(name: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(name);
}

const origin = text
  .transform((url) => url.trim().replace(/\/$/, ""))
  .refine((url) => url === "*" || (URL.canParse(url) && new URL(url).origin === url), {
    error: "must be an origin, such as https://noc.example",
  });

export const configSchema = z
  .strictObject({
    listen: z
      .strictObject({ host: host.default("127.0.0.1"), port: whole(0, 65535).default(4000) })
      .prefault({})
      .describe("Where to serve HTTP. Any address but loopback needs auth."),
    stateDir: text.default("./state").describe("Where the journal of changes is kept, when there is no Redis."),
    redis: redisSchema.optional().describe("Lets several gateways serve the same devices."),
    traps: z
      .strictObject({ host: host.default("0.0.0.0"), port: whole(0, 65535).default(162) })
      .optional()
      .describe("Where to receive traps, which bring events sooner than the next poll."),
    retentionDays: whole(1, 36_500).default(90).describe("How long an operation is kept, and its key with it."),
    cors: z
      .strictObject({ origins: listOf(origin).default([]) })
      .prefault({})
      .describe("The origins whose web pages may call the gateway."),
    auth: authSchema.optional().describe("Who may call. Without it, every caller is a viewer, on loopback alone."),
    limits: limitsSchema.prefault({}).describe("What one request or caller may ask for."),
    cardTypes: cardTypesSchema.describe("Types of card that are newer than the built-in table, or that it has wrong."),
    devices: z
      .array(deviceSchema)
      .min(1, "must list at least one device")
      .superRefine(unique("name"))
      .describe("The equipment to serve."),
  })
  .superRefine(({ listen, auth, devices }, context) => {
    if (!auth && !isLoopback(listen.host)) {
      complain(context, ["listen", "host"], "goes beyond loopback, which needs an auth section");
    }
    const names = new Set(devices.map(({ name }) => name));
    auth?.tokens.forEach((token, at) => {
      for (const name of token.devices?.filter((device) => !names.has(device)) ?? []) {
        complain(context, ["auth", "tokens", at, "devices"], `names "${name}", which is not a device`);
      }
    });
  })
  .overwrite((config) => ({
    ...config,
    devices: config.devices.map((device) => ({ ...device, cardTypes: [...config.cardTypes, ...device.cardTypes] })),
  }));

export type Config = z.output<typeof configSchema>;

/** Paths in the file are relative to it. */
export function loadConfig(file: string, variables: NodeJS.ProcessEnv = process.env): Config {
  const config = readYamlFile(file, configSchema, variables);
  const beside = (path: string): string => resolve(dirname(file), path);
  const devices = config.devices.map((device) => ({
    ...device,
    mibs: device.mibs.map(beside),
    layout: device.layout && beside(device.layout),
  }));
  for (const key of ["caFile", "certFile", "keyFile"] as const) {
    if (config.redis?.[key]) config.redis[key] = beside(config.redis[key]);
  }
  return { ...config, stateDir: beside(config.stateDir), devices };
}
