import { isIPv4 } from "node:net";
import { Refusal } from "../../changes/change.ts";
import { checkRange } from "../../errors.ts";
import { readUncached } from "../../fleet/uncached.ts";
import { acoModes, trapTypes, type NameOf } from "../protocol/codes.ts";
import * as objects from "../protocol/objects/settings.ts";
import { assign, namesIn, planSet } from "./assignments.ts";
import { defineChange } from "./define-change.ts";
import { codeOf, invalid, requireOneOf } from "./preconditions.ts";

type Optional<T> = { [K in keyof T]?: T[K] | null };

const { berColumns, settings, snmpSettings } = objects;

function checkGiven(field: string, value: number | null | undefined, min: number, max: number): void {
  if (value != null) checkRange(field, value, min, max);
}

export const updateSystemSettings = defineChange<
  Optional<{
    trafficThresholdCcs: number;
    ringVoltage: number;
    ringFrequencyHz: number;
    pulseMeterToneHz: number;
    acoMode: NameOf<typeof acoModes>;
    timingSource: Buffer;
    temperature: number;
  }>
>({
  kind: "updateSystemSettings",
  summary: (input) => `Set the system's ${namesIn(input)}`,
  role: "operator",
  plan(_, input) {
    const { ringFrequencyHz, timingSource } = input;
    checkGiven("trafficThresholdCcs", input.trafficThresholdCcs, 0, objects.MAX_TRAFFIC_THRESHOLD);
    requireOneOf("ringVoltage", input.ringVoltage, objects.ringVoltages);
    requireOneOf(
      "ringFrequencyHz",
      ringFrequencyHz,
      objects.ringFrequencies.map((tenths) => tenths / 10),
    );
    requireOneOf("pulseMeterToneHz", input.pulseMeterToneHz, objects.pulseMeterTones);
    if (timingSource && (timingSource.length < 1 || timingSource.length > 255)) {
      throw invalid("timingSource", "must have from 1 to 255 octets");
    }
    return planSet([
      ...assign(settings.trafficThreshold, input.trafficThresholdCcs),
      ...assign(settings.ringVoltage, input.ringVoltage),
      ...assign(settings.ringFrequency, ringFrequencyHz && Math.round(ringFrequencyHz * 10)),
      ...assign(settings.pulseMeterTone, input.pulseMeterToneHz),
      ...assign(settings.acoMode, codeOf("acoMode", acoModes, input.acoMode)),
      ...assign(settings.timingSource, timingSource),
      ...assign(settings.temperature, input.temperature),
    ]);
  },
});

export const updateBerThreshold = defineChange<
  { pluginType: number } & Optional<{ redExponent: number; maintenanceExponent: number; marginDb: number }>
>({
  kind: "updateBerThreshold",
  summary: ({ pluginType }) => `Set the bit error thresholds of card type ${pluginType}`,
  role: "operator",
  async plan(system, { pluginType, redExponent, maintenanceExponent, marginDb }) {
    requireOneOf("pluginType", pluginType, [...objects.highestRedBer.keys()]);
    const highest = objects.highestRedBer.get(pluginType) ?? 0;
    checkGiven("redExponent", redExponent, 3, highest);
    checkGiven("maintenanceExponent", maintenanceExponent, 4, highest + 1);
    checkGiven("marginDb", marginDb, 0, 15);

    const index = [pluginType];
    const [red, maintenance] = await Promise.all(
      [berColumns.red, berColumns.maintenance].map(async (object) => readUncached(system, { object, index })),
    );
    if (red == null || maintenance == null) {
      throw new Refusal("NOT_FOUND", "The system has no thresholds for this type", "pluginType");
    }
    if ((redExponent ?? red) >= (maintenanceExponent ?? maintenance)) {
      throw redExponent == null
        ? invalid("maintenanceExponent", `must be above the red exponent, ${red}`)
        : invalid("redExponent", `must be below the maintenance exponent, ${maintenanceExponent ?? maintenance}`);
    }
    return planSet([
      ...assign(berColumns.red, redExponent, index),
      ...assign(berColumns.maintenance, maintenanceExponent, index),
      ...assign(berColumns.margin, marginDb, index),
    ]);
  },
});

const addresses = ["trapAddress", "host2Address", "host3Address"] as const;
const ports = ["trapPort", "telnetPort"] as const;
const switches = ["host2Traps", "host3Traps", "trustedHosts"] as const;

type SnmpSettings = Record<(typeof addresses)[number] | "community", string> &
  Record<(typeof ports)[number], number> &
  Record<(typeof switches)[number], boolean> &
  Record<"trapTypes" | "genericTraps", readonly string[]>;

function maskOf(field: string, bits: Record<string, number>, names?: readonly string[] | null): number | undefined {
  return names?.reduce((mask, name) => mask | (codeOf(field, bits, name) ?? 0), 0);
}

/** These decide who can manage the system at all, so they are all for admins. */
export const updateSnmpSettings = defineChange<Optional<SnmpSettings>>({
  kind: "updateSnmpSettings",
  summary: (input) => `Set the agent's ${namesIn(input)}`,
  role: "admin",
  secret: ({ community }) => community != null,
  plan(_, input) {
    const { community } = input;
    if (community != null && !/^[\x21-\x7e]{1,8}$/.test(community)) {
      throw invalid("community", "must have from 1 to 8 printable ASCII characters, with no spaces");
    }
    for (const name of ports) checkGiven(name, input[name], 1, 65535);
    for (const name of addresses) if (!isIPv4(input[name] ?? "0.0.0.0")) throw invalid(name, "must be an IPv4 address");
    const mask = maskOf("genericTraps", objects.genericTrapKinds, input.genericTraps);
    return planSet([
      ...addresses.flatMap((name) => assign(snmpSettings[name], input[name])),
      ...ports.flatMap((name) => assign(snmpSettings[name], input[name])),
      ...switches.flatMap((name) => assign(snmpSettings[name], input[name] == null ? null : Number(input[name]))),
      ...assign(snmpSettings.trapTypes, maskOf("trapTypes", trapTypes, input.trapTypes)),
      ...assign(snmpSettings.genericTraps, mask === undefined ? null : { mask }),
      // It takes effect at once, after which the agent will not let us read anything back.
      ...assign(snmpSettings.community, community).map((each) => ({ ...each, secret: true, shownBy: null })),
    ]);
  },
});
