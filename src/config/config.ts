import { dirname, resolve } from "node:path";
import { z } from "zod";
import { authSchema } from "./auth.ts";
import { databaseSchema } from "./database.ts";
import { host, type DeviceConfig, type DeviceKind } from "./device.ts";
import { limitsSchema } from "./limits.ts";
import { redisSchema } from "./redis.ts";
import { complain, flag, listOf, text, unique, whole } from "./values.ts";
import { webhooksSchema } from "./webhooks.ts";

export function isLoopback(name: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(name);
}

export function hasWritable({ devices }: Config): boolean {
  return devices.some(({ writable }) => writable);
}

const origin = text
  .transform((url) => url.trim().replace(/\/$/, ""))
  .refine((url) => url === "*" || (URL.canParse(url) && new URL(url).origin === url), {
    error: "must be an origin, such as https://noc.example",
  });

const engineId = text
  .transform((hex) => hex.toLowerCase().replace(/^\s*0x|[\s:]/g, ""))
  .refine((hex) => /^([\da-f]{2}){5,32}$/.test(hex), {
    error: "must be 5 to 32 octets in hex, such as 0x8000000005c0ffee",
  })
  .refine((hex) => !/^(0+|f+)$/.test(hex), { error: "must not be all zeros or all ff" })
  .describe("The gateway's SNMPv3 engine id, to which informs are sent.");

const tls = z.strictObject({
  certFile: text.describe("The gateway's certificate in PEM, followed by any intermediate ones."),
  keyFile: text.describe("Its private key in PEM, with no passphrase."),
});

const gatewayKeys = {
  listen: z
    .strictObject({
      host: host.default("127.0.0.1"),
      port: whole(0, 65535).default(4000),
      tls: tls.optional().describe("Serves HTTPS in place of HTTP."),
    })
    .superRefine((listen, context) => {
      if ("tls" in listen && !listen.tls) complain(context, ["tls"], "is empty. Leave the key out for plain HTTP");
    })
    .prefault({})
    .describe("Where to serve HTTP. Any address but loopback needs auth."),
  stateDir: text.default("./state").describe("Where the embedded database is kept, without database or redis."),
  database: databaseSchema.optional().describe("PostgreSQL, in place of the embedded database."),
  redis: redisSchema.optional().describe("Lets several gateways serve the same devices."),
  traps: z
    .strictObject({ host: host.default("0.0.0.0"), port: whole(0, 65535).default(162), engineId: engineId.optional() })
    .optional()
    .describe("Where to receive traps, which bring events sooner than the next poll."),
  retentionDays: whole(1, 36_500).default(90).describe("How long operations and rollouts are kept, with their keys."),
  historyDays: whole(1, 36_500).default(90).describe("How long events, cleared alarms and collected bins are kept."),
  cors: z
    .strictObject({ origins: listOf(origin).default([]) })
    .prefault({})
    .describe("The origins whose web pages may call the gateway."),
  auth: authSchema.optional().describe("Who may call. Without it, every caller is a viewer, on loopback alone."),
  console: flag.default(true).describe("Whether to serve the console, at /console/."),
  federation: flag.default(false).describe("Whether the gateway is a Federation 2 subgraph."),
  webhooks: webhooksSchema.default([]).describe("Subscriptions whose results are posted to receivers."),
  limits: limitsSchema.prefault({}).describe("What one request or caller may ask for."),
};

/** Each family declares its own keys. */
export interface Config extends z.output<z.ZodObject<typeof gatewayKeys>> {
  devices: DeviceConfig[];
}

/** A family's part of the configuration. */
export interface FamilyConfig extends DeviceKind {
  /** The keys that it adds to the top of the file. */
  fileKeys?: z.ZodRawShape;
  /** What a device takes from those. */
  inherit?(device: DeviceConfig, file: Config): Partial<DeviceConfig>;
  /** Complains of what is wrong with its keys in the light of others. */
  check?(file: Config, context: z.RefinementCtx): void;
  /** The device's keys that hold paths, with each path put through `resolve`. */
  resolvePaths(device: DeviceConfig, resolve: (path: string) => string): Partial<DeviceConfig>;
}

type Families = readonly [FamilyConfig, ...FamilyConfig[]];
export type ConfigSchema = z.ZodType<Config> & Pick<z.ZodObject, "shape">;

export function configSchemaFor(families: Families, deviceSchema: z.ZodObject): ConfigSchema {
  const fileKeys = Object.fromEntries(families.flatMap((family) => Object.entries(family.fileKeys ?? {})));
  const devices = z
    .array(deviceSchema)
    .min(1, "must list at least one device")
    .superRefine(unique("name"))
    .describe("The equipment to serve.");
  // Zod cannot infer keys that are known only as it runs.
  const schema = z.strictObject({ ...gatewayKeys, ...fileKeys, devices }) as unknown as ConfigSchema;
  return schema
    .superRefine(checkAccess)
    .superRefine(checkWebhooks)
    .superRefine((config, context) => families.forEach((family) => family.check?.(config, context)))
    .overwrite((config) => amended(config, families, (family, device) => family.inherit?.(device, config)));
}

function checkAccess({ listen, auth, devices }: Config, context: z.RefinementCtx): void {
  if (!auth && !isLoopback(listen.host)) {
    complain(context, ["listen", "host"], "goes beyond loopback, which needs an auth section");
  }
  checkScopes(auth?.tokens ?? [], ["auth", "tokens"], devices, context);
}

function checkWebhooks({ webhooks, devices, database, redis }: Config, context: z.RefinementCtx): void {
  if (webhooks.length > 0 && redis && !database) {
    complain(context, ["webhooks"], "need `database` beside `redis`, since their places are kept in it");
  }
  checkScopes(webhooks, ["webhooks"], devices, context);
}

function checkScopes(
  holders: { devices?: string[] }[],
  path: string[],
  devices: DeviceConfig[],
  context: z.RefinementCtx,
): void {
  const names = new Set(devices.map(({ name }) => name));
  holders.forEach((holder, at) => {
    for (const name of holder.devices?.filter((device) => !names.has(device)) ?? []) {
      complain(context, [...path, at, "devices"], `names "${name}", which is not a device`);
    }
  });
}

/** Paths in the file are relative to it. */
export function withPathsBeside(file: string, config: Config, families: Families): Config {
  const beside = (path: string): string => resolve(dirname(file), path);
  for (const key of ["caFile", "certFile", "keyFile"] as const) {
    if (config.redis?.[key]) config.redis[key] = beside(config.redis[key]);
  }
  const { tls } = config.listen;
  if (tls) config.listen.tls = { certFile: beside(tls.certFile), keyFile: beside(tls.keyFile) };
  for (const webhook of config.webhooks) webhook.subscription &&= beside(webhook.subscription);
  const resolved = amended(config, families, (family, device) => family.resolvePaths(device, beside));
  return { ...resolved, stateDir: beside(config.stateDir) };
}

function amended(
  config: Config,
  families: Families,
  amend: (family: FamilyConfig, device: DeviceConfig) => Partial<DeviceConfig> | undefined,
): Config {
  const devices = config.devices.map((given) =>
    families.reduce((device, family) => ({ ...device, ...amend(family, device) }), given),
  );
  return { ...config, devices };
}
