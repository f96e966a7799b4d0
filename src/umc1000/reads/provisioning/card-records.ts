// The provisioning that is read by a card's place.
import { checkRange } from "../../../errors.ts";
import type { MaybePromise } from "../../../maybe-promise.ts";
import { nameOf, tl1Types, type NameOf } from "../../protocol/codes.ts";
import * as objects from "../../protocol/objects/provisioning.ts";
import { recordHead, tl1Record } from "../../protocol/objects/record-formats.ts";
import { sequences } from "../../protocol/objects/sequences.ts";
import { slotIndex } from "../../protocol/place.ts";
import { typeThatCan } from "../card-types.ts";
import { decoded } from "../decoded.ts";
import { equipmentCell } from "../equipment-cell.ts";
import type { Plugin } from "../plugins.ts";
import { provisioningNumbers } from "./tables.ts";

export interface Tl1Interface {
  plugin: Plugin;
  number: number;
  data: Buffer;
}

/** The default record, for a card that has none of its own. */
export function pluginProvisioningOf(plugin: Plugin): MaybePromise<Buffer | null> {
  const provedBy = provisioningNumbers(sequences.pluginProvisioning);
  const index = [...slotIndex(plugin), plugin.type];
  return equipmentCell(plugin, { object: objects.pluginProvisioning, index, provedBy });
}

export function defaultProvisioningOf(plugin: Plugin): MaybePromise<Buffer | null> {
  const index = [...slotIndex(plugin), plugin.type];
  return equipmentCell(plugin, { object: objects.defaultPluginProvisioning, index });
}

export async function alarmStringOf(plugin: Plugin, port?: number | null): Promise<string | null> {
  const index = [...slotIndex(plugin), objects.facilityOf(port), plugin.type];
  const provedBy = provisioningNumbers(sequences.alarmStrings);
  return (await equipmentCell(plugin, { object: objects.alarmString, index, provedBy })) || null;
}

async function findTl1Interface(plugin: Plugin, number: number): Promise<Tl1Interface | null> {
  const index = [...slotIndex(plugin), checkRange("number", number, 1, objects.MAX_TL1_INTERFACES)];
  if (!typeThatCan(plugin, "tl1Interfaces")) return null;
  const provedBy = provisioningNumbers(sequences.tl1Interfaces);
  const data = await equipmentCell(plugin, { object: objects.tl1Interface, index, provedBy });
  return data && { plugin, number, data };
}

export async function tl1InterfacesOf(plugin: Plugin): Promise<Tl1Interface[] | null> {
  if (!typeThatCan(plugin, "tl1Interfaces")) return null;
  const asked = Array.from({ length: objects.MAX_TL1_INTERFACES }, (_, at) => findTl1Interface(plugin, at + 1));
  return (await Promise.all(asked)).flatMap((found) => found ?? []);
}

export function tl1SpecifierOf({ plugin, data }: Tl1Interface): number {
  return decoded(plugin.system, recordHead, data).specifier;
}

export function tl1DetailsOf({ plugin, data }: Tl1Interface): {
  type: NameOf<typeof tl1Types>;
  dataTerminalNumber?: string;
  logicalChannel?: number;
} {
  const { type, dataTerminalNumber, logicalChannel } = decoded(plugin.system, tl1Record, data);
  return { type: nameOf(tl1Types, type), dataTerminalNumber, logicalChannel };
}
