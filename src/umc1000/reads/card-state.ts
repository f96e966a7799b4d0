import type { DeviceView } from "../../fleet/device-view.ts";
import type { PluginVersions } from "../protocol/objects/inventory.ts";
import type { SlotPlace } from "../protocol/place.ts";
import { pluginStatusOf, reportedPlugin, versionsOf, type Plugin, type PluginStatus } from "./plugins.ts";

export interface CardState {
  plugin: Plugin;
  status: PluginStatus | null;
  versions: PluginVersions | null;
}

export const working: (PluginStatus | null)[] = ["IN_SERVICE", "ACTIVE", "STANDBY"];

/** Null for an empty slot. */
export async function stateOf(plugin: Plugin | null): Promise<CardState | null> {
  if (!plugin) return null;
  const [versions, status] = await Promise.all([versionsOf(plugin), pluginStatusOf(plugin)]);
  return { plugin, status, versions };
}

export async function cardStateAt(system: DeviceView, place: SlotPlace): Promise<CardState | null> {
  return stateOf(await reportedPlugin(system, place));
}

export function worksOn(card: CardState | null | undefined, version: string | undefined): boolean {
  return Boolean(card?.versions && working.includes(card.status) && card.versions.active === version);
}

/** The least time that a card is given to show that it is restarting. */
export const GRACE_MS = 5000;

/** The MIB does not say what a card shows meanwhile, so it is anything short of working, failing or being on the version. */
export function mayBeRestarting(card: CardState | null | undefined, version: string | undefined): boolean {
  if (!card?.status || !card.versions || card.status === "UPGRADE") return true;
  return !working.includes(card.status) && card.status !== "FAILED" && card.versions.active !== version;
}
