// The provisioning that is kept for one card.
import { checkRange } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { readUncached } from "../../fleet/uncached.ts";
import { tl1Types, type NameOf } from "../protocol/codes.ts";
import { decodeGiven, encodeGiven, notOneOf } from "../protocol/given-records.ts";
import * as objects from "../protocol/objects/provisioning.ts";
import { recordHead, tl1Record } from "../protocol/objects/record-formats.ts";
import { slotIndex, slotLabel, type SlotPlace } from "../protocol/place.ts";
import { decoded } from "../reads/decoded.ts";
import { planSet, type Writable } from "./assignments.ts";
import { defineChange } from "./define-change.ts";
import {
  codeOf,
  invalid,
  requireAbility,
  requireExpected,
  requirePlugin,
  requireStorable,
  unmet,
} from "./preconditions.ts";
import { HEADER_BYTES, isAbsent, noSuchRecord, requireRecord, type Expecting } from "./records.ts";

/** What the record holds now, once that is known to be what the caller expected. */
async function currentRecord(
  system: DeviceView,
  instance: Writable<Buffer>,
  { expectedData }: Expecting,
): Promise<Buffer | null> {
  const found = await readUncached(system, instance);
  const current = isAbsent(found) ? null : found;
  requireExpected(expectedData, current);
  return current;
}

/** Checks the card's present record, and gives where it is and what its default is. */
async function provisioningOf(
  system: DeviceView,
  input: SlotPlace & Expecting,
): Promise<{ instance: Writable<Buffer>; usual: Buffer | null }> {
  const index = [...slotIndex(input), (await requirePlugin(system, input)).type];
  const instance = { object: objects.pluginProvisioning, index };
  const [usual] = await Promise.all([
    readUncached(system, { object: objects.defaultPluginProvisioning, index }),
    currentRecord(system, instance, input),
  ]);
  return { instance, usual };
}

export const setPluginProvisioning = defineChange<SlotPlace & Expecting & { data: Buffer }>({
  kind: "setPluginProvisioning",
  summary: (input) => `Set the provisioning of ${slotLabel(input)}`,
  role: "operator",
  async plan(system, input) {
    requireRecord("data", input.data);
    const { instance, usual } = await provisioningOf(system, input);
    if (usual?.equals(input.data)) {
      throw invalid("data", "is the default record, which deletes the card's own. Use deletePluginProvisioning");
    }
    return planSet([{ ...instance, value: input.data }]);
  },
});

export const deletePluginProvisioning = defineChange<SlotPlace & Expecting>({
  kind: "deletePluginProvisioning",
  summary: (input) => `Return ${slotLabel(input)} to its default provisioning`,
  role: "operator",
  async plan(system, input) {
    const { instance, usual } = await provisioningOf(system, input);
    if (!usual || isAbsent(usual)) throw unmet("The card's type has no default record to return to", "slot");
    return planSet([{ ...instance, value: usual }]);
  },
});

type Facility = SlotPlace & { port?: number | null };

async function alarmStringAt(system: DeviceView, input: Facility): Promise<Writable<string>> {
  const facility = objects.facilityOf(input.port);
  const { type } = await requirePlugin(system, input);
  return { object: objects.alarmString, index: [...slotIndex(input), facility, type] };
}

export const setAlarmString = defineChange<Facility & { text: string }>({
  kind: "setAlarmString",
  summary: (input) => `Set an alarm string of ${slotLabel(input)}`,
  role: "operator",
  async plan(system, input) {
    requireStorable("text", input.text, 1, objects.MAX_ALARM_STRING_LENGTH);
    return planSet([{ ...(await alarmStringAt(system, input)), value: input.text }]);
  },
});

export const deleteAlarmString = defineChange<Facility>({
  kind: "deleteAlarmString",
  summary: (input) => `Delete an alarm string of ${slotLabel(input)}`,
  role: "operator",
  async plan(system, input) {
    const instance = await alarmStringAt(system, input);
    if (!(await readUncached(system, instance))) throw noSuchRecord("port");
    return planSet([{ ...instance, value: "\0", shownBy: (found) => !found }]);
  },
});

type Interface = SlotPlace & Expecting & { number: number };

async function interfaceAt(system: DeviceView, input: Interface): Promise<Writable<Buffer>> {
  checkRange("number", input.number, 1, objects.MAX_TL1_INTERFACES);
  requireAbility(await requirePlugin(system, input), "tl1Interfaces", "TL1 interfaces");
  return { object: objects.tl1Interface, index: [...slotIndex(input), input.number] };
}

export interface Tl1Settings {
  type: NameOf<typeof tl1Types>;
  dataTerminalNumber?: string | null;
  logicalChannel?: number | null;
  specifier?: number | null;
}

type Tl1Forms = { data?: Buffer | null; settings?: Tl1Settings | null };

/** `specifier` stands in for one that the settings leave out. What `current` has beyond the settings is kept. */
function tl1DataOf({ data, settings }: Tl1Forms, specifier = 0, current?: Buffer | null): Buffer {
  if (settings && !data) {
    const type = codeOf("settings.type", tl1Types, settings.type);
    const known = encodeGiven(tl1Record, { ...settings, type, specifier: settings.specifier ?? specifier }, "settings");
    return current ? Buffer.concat([known, current.subarray(known.length)]) : known;
  }
  if (!data || settings) throw notOneOf("data", "settings");
  requireRecord("data", data, objects.tl1Interface.bytes);
  decodeGiven(tl1Record, data, "data");
  return data;
}

export const setTl1Interface = defineChange<Interface & Tl1Forms>({
  kind: "setTl1Interface",
  summary: (input) => `Set TL1 interface ${input.number} of ${slotLabel(input)}`,
  role: "operator",
  async plan(system, input) {
    // A mistake in the input costs the device nothing.
    tl1DataOf(input);
    const instance = await interfaceAt(system, input);
    const keepsSpecifier = input.settings != null && input.settings.specifier == null;
    const current = input.expectedData || input.settings ? await currentRecord(system, instance, input) : null;
    if (keepsSpecifier && !current) throw invalid("settings.specifier", "must be given for a new interface");
    const specifier = keepsSpecifier && current ? decoded(system, recordHead, current).specifier : undefined;
    return planSet([{ ...instance, value: tl1DataOf(input, specifier, current) }]);
  },
});

export const deleteTl1Interface = defineChange<Interface>({
  kind: "deleteTl1Interface",
  summary: (input) => `Delete TL1 interface ${input.number} of ${slotLabel(input)}`,
  role: "operator",
  async plan(system, input) {
    const instance = await interfaceAt(system, input);
    const current = await currentRecord(system, instance, input);
    if (!current) throw noSuchRecord("number");
    return planSet([{ ...instance, value: current.subarray(0, HEADER_BYTES), shownBy: isAbsent }]);
  },
});
