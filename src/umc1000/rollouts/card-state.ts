import type { DeviceView } from "../../fleet/device-view.ts";
import { working } from "../changes/expectations.ts";
import type { PluginVersions } from "../protocol/objects/inventory.ts";
import type { SlotPlace } from "../protocol/place.ts";
import { pluginStatusOf, reportedPlugin, versionsOf, type Plugin, type PluginStatus } from "../reads/plugins.ts";

/** The least time that a card is given to show that it is restarting. */
export const GRACE_MS = 5000;

export interface CardState {
  plugin: Plugin;
  status: PluginStatus | null;
  versions: PluginVersions | null;
}

/** Null for an empty slot. */
export async function cardStateAt(system: DeviceView, place: SlotPlace): Promise<CardState | null> {
  const plugin = await reportedPlugin(system, place);
  if (!plugin) return null;
  const [status, versions] = await Promise.all([pluginStatusOf(plugin), versionsOf(plugin)]);
  return { plugin, status, versions };
}

export function worksOn(card: CardState | null | undefined, version: string | undefined): boolean {
  return Boolean(card?.versions && working.includes(card.status) && card.versions.active === version);
}

/** The MIB does not say what a card shows meanwhile, so it is anything short of working, failing or being on the version. */
export function mayBeRestarting(card: CardState | null | undefined, version: string | undefined): boolean {
  if (!card?.status || !card.versions || card.status === "UPGRADE") return true;
  return !working.includes(card.status) && card.status !== "FAILED" && card.versions.active !== version;
}

export function describe(card: CardState | null): string {
  if (!card) return "The slot is empty";
  return `The card is ${card.status ?? "silent"}${card.versions ? `, and runs ${card.versions.active}` : ""}`;
}
