import { isIP } from "node:net";
import { IANAZone } from "luxon";
import { z } from "zod";
import { privProtocols } from "../snmp/agent-address.ts";
import { choice, complain, flag, listOf, text, whole } from "./values.ts";

export const host = text.trim().refine((name) => isIP(name) !== 0 || /^(?![\d.]+$)[\w.-]+$/.test(name), {
  error: "must be a host name or an IP address, with no port or scheme",
});

const usmKey = text.min(8, "must be at least 8 characters long");
const withoutDashes = (word: string): string => word.replaceAll("-", "");

const usmUser = z
  .strictObject({
    user: text.refine((name) => Buffer.byteLength(name) <= 32, "must be at most 32 octets long"),
    authProtocol: choice(["md5", "sha", "sha224", "sha256", "sha384", "sha512"], (word) =>
      withoutDashes(word).replace(/^sha1$/, "sha"),
    ).optional(),
    authKey: usmKey.optional(),
    privProtocol: choice(privProtocols, (word) => withoutDashes(word).replace(/^aes128$/, "aes")).optional(),
    privKey: usmKey.optional(),
    context: text.optional(),
  })
  .superRefine(({ authProtocol, authKey, privProtocol, privKey }, context) => {
    if (privProtocol && !privKey) complain(context, ["privKey"], "is required with privProtocol");
    if (authKey) return;
    if (privKey) complain(context, ["authKey"], "is required with privKey: privacy needs authentication");
    else if (authProtocol) complain(context, ["authKey"], "is required with authProtocol");
  });

const name = text
  .trim()
  .normalize()
  .regex(/^[^\p{C}{}]{1,100}$/u, "must be at most 100 characters, with no braces or invisible characters")
  .describe("What callers know the device by.");

const agentKeys = {
  host: host.describe("The agent's host name or IP address."),
  port: whole(1, 65535).default(161).describe("The agent's UDP port."),
  otherAddresses: listOf(text.refine(isIP, "must be an IP address"))
    .default([])
    .describe("Further addresses from which this agent's datagrams are believed."),
  version: choice(["1", "2c", "3"], (word) => word.replace(/^(snmp)?v/, "").replace(/^2$/, "2c"))
    .default("1")
    .describe("The version of SNMP."),
  community: text.default("").describe("Required with versions 1 and 2c."),
  writeCommunity: text.optional().describe("The community for changes, if it differs."),
  trapCommunity: text.optional().describe("The community of its traps, if it differs."),
  v3: usmUser.optional().describe("The SNMPv3 user, in place of the communities."),
  timeZone: text
    .trim()
    .refine((zone) => IANAZone.create(zone).isValid, "must be a zone's name, such as America/Chicago")
    .default("UTC")
    .describe("The zone of the device's own clock."),
  timeoutMs: whole(1, 600_000).default(3000).describe("How long to wait for each reply."),
  retries: whole(0, 10).default(2).describe("For reads only. A change is sent once."),
  unorderedRows: flag.default(false).describe("Whether the agent gives a table's rows out of order."),
  commandTimeoutSeconds: whole(0, 60).default(10).describe("The agent's own time-out for a command."),
  trustMs: whole(0, 86_400_000).default(2000).describe("How long a copy is served without a check."),
  pollSeconds: whole(0, 86_400).default(30).describe("How often to look for changes. 0: read only when asked."),
};

const changeKeys = {
  confirmSeconds: whole(0, 300).default(15).describe("How long a mutation waits for a slow change to show."),
  writable: flag.default(false).describe("Whether mutations may change this device."),
};

type Keys = typeof agentKeys & typeof changeKeys;

/** Each family declares its own keys. */
export interface DeviceConfig extends z.output<z.ZodObject<Keys>> {
  name: string;
  kind: string;
}

export interface DeviceKind {
  /** A device's `kind`. */
  kind: string;
  /** Completes the description of that key: "…, or …". */
  title: string;
  /** The keys that it adds to every device. */
  deviceKeys: z.ZodRawShape;
}

/** The first kind is the default, and its keys are listed before those for changes. */
export function deviceSchemaFor(kinds: readonly [DeviceKind, ...DeviceKind[]]): z.ZodObject {
  const [usual, ...others] = kinds;
  const kind = choice(kinds.map((one) => one.kind))
    .default(usual.kind)
    .describe(`${kinds.map(({ title }) => title).join(", or ")}.`);
  const further = Object.fromEntries(others.flatMap(({ deviceKeys }) => Object.entries(deviceKeys)));
  return z
    .strictObject({ name, kind, ...agentKeys, ...usual.deviceKeys, ...changeKeys, ...further })
    .superRefine(checkCredentials);
}

function checkCredentials(device: z.output<z.ZodObject<Keys>>, context: z.RefinementCtx): void {
  if (device.version !== "3") {
    if (device.v3) complain(context, ["v3"], "needs version: 3");
    else if (!device.community) complain(context, ["community"], "is required");
    return;
  }
  if (!device.v3) complain(context, ["v3"], "is required with version 3");
  for (const key of ["community", "writeCommunity"] as const) {
    if (device[key]) complain(context, [key], "is not used in version 3, which has v3 in its place");
  }
}
