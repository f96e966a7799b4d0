import { isIP } from "node:net";
import { IANAZone } from "luxon";
import { z } from "zod";
import { choice, complain, flag, listOf, text, whole } from "./values.ts";

export const host = text.trim().refine((name) => isIP(name) !== 0 || /^(?![\d.]+$)[\w.-]+$/.test(name), {
  error: "must be a host name or an IP address, with no port or scheme",
});

export const deviceSchema = z
  .strictObject({
    name: text
      .trim()
      .regex(/^[^\p{C}{}]{1,100}$/u, "must be at most 100 characters, with no braces")
      .describe("What callers know the device by."),
    kind: choice(["umc1000"]).default("umc1000"),
    host,
    port: whole(1, 65535).default(161),
    otherAddresses: listOf(text.refine(isIP, "must be an IP address"))
      .default([])
      .describe("Further addresses from which this agent's datagrams are believed."),
    version: choice(["1", "2c"], (word) => word.replace(/^(snmp)?v/, "").replace(/^2$/, "2c")).default("1"),
    community: text.default(""),
    writeCommunity: text.optional().describe("The community for changes, if it differs."),
    timeZone: text
      .trim()
      .refine((zone) => IANAZone.isValidZone(zone), "must be a zone's name, such as America/Chicago")
      .default("UTC")
      .describe("The zone of the device's own clock."),
    timeoutMs: whole(1, 600_000).default(3000),
    retries: whole(0, 10).default(2).describe("For reads only. A change is sent once."),
    commandTimeoutSeconds: whole(0, 60).default(10).describe("The agent's own time-out for a command."),
    trustMs: whole(0, 86_400_000).default(2000).describe("How long a copy is served without a check."),
    pollSeconds: whole(0, 86_400).default(30).describe("How often to look for changes. 0: read only when asked."),
    writable: flag.default(false).describe("Whether mutations may change this device."),
  })
  .superRefine((device, context) => {
    if (!device.community) complain(context, ["community"], "is required");
  });

export type DeviceConfig = z.output<typeof deviceSchema>;
