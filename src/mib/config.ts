import type { FamilyConfig } from "../config/config.ts";
import { listOf, text } from "../config/values.ts";

declare module "../config/device.ts" {
  interface DeviceConfig {
    mibs: string[];
    modules?: string[];
    credentials: string[];
  }
}

export const deviceKeys = {
  mibs: listOf(text).default([]).describe("Files or folders with the MIBs that describe this device."),
  modules: listOf(text.trim())
    .optional()
    .describe("The modules of those files that the device serves, if not all. The rest are only for imports."),
  credentials: listOf(text.trim())
    .default([])
    .describe("Objects and tables of those MIBs that are for admins alone, besides the ones recognized by name."),
};

export const config: FamilyConfig = {
  kind: "snmp",
  title: "any other device, which its MIBs describe",
  deviceKeys,
  resolvePaths: ({ mibs }, resolve) => ({ mibs: mibs.map(resolve) }),
};
