import { requireRole } from "../../fleet/access.ts";
import type { CachedResource } from "../../fleet/cache/resource.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { readObject } from "../../fleet/objects.ts";
import { readUncached } from "../../fleet/uncached.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import type { MibObject } from "../protocol/object.ts";
import { sequences } from "../protocol/objects/sequences.ts";
import { berColumns, settings, snmpSettings } from "../protocol/objects/settings.ts";
import { readBerThresholds, type BerRow } from "../protocol/read-ber.ts";
import { numbersOf } from "./tables.ts";

export interface BerThreshold extends BerRow {
  system: DeviceView;
}

/** Those that umc1SystemSysProvChgData lists as supported. The others can change while the number stands still. */
const counted = new Set<MibObject<unknown>>([
  settings.ringVoltage,
  settings.pulseMeterTone,
  settings.ringFrequency,
  snmpSettings.trapTypes,
  snmpSettings.trapAddress,
  snmpSettings.trapPort,
  snmpSettings.host2Address,
  snmpSettings.host2Traps,
  snmpSettings.host3Address,
  snmpSettings.host3Traps,
  snmpSettings.trustedHosts,
]);
const settingsNumber = numbersOf(sequences.settings);

/** One of `settings` or `snmpSettings`, other than the community. */
export function settingOf<T>(system: DeviceView, object: MibObject<T>): MaybePromise<T | null> {
  return readObject(system, { object, provedBy: counted.has(object) ? settingsNumber : undefined });
}

/** The MIB calls these booleans and gives no numbers. In SNMP's own TruthValue, 2 would be false. */
export function switchOf(system: DeviceView, object: MibObject<number>): MaybePromise<boolean | null> {
  return andThen(settingOf(system, object), (code) => {
    if (code === 0 || code === 1 || code === null) return code === null ? null : code === 1;
    throw system.error("BAD_DEVICE_DATA", `The agent gave ${code} for a setting that is either 0 or 1`);
  });
}

export async function communityOf(system: DeviceView): Promise<string | null> {
  requireRole(system.context.caller, "admin", "read the community");
  return (await readUncached(system, { object: snmpSettings.community })) || null;
}

const berRows: CachedResource<"all", BerRow[]> = {
  id: () => "berThresholds",
  topic: () => berColumns.red.name,
  batch: 1,
  read: async (agent) => [await readBerThresholds(agent)],
};

export function berThresholdsOf(system: DeviceView): MaybePromise<BerThreshold[]> {
  return andThen(system.read(berRows, "all"), (rows) => rows.map((row) => ({ ...row, system })));
}
