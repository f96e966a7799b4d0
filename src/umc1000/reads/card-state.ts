import type { PluginVersions } from "../protocol/objects/inventory.ts";
import { pluginStatusOf, versionsOf, type Plugin, type PluginStatus } from "./plugins.ts";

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

export function worksOn(card: CardState | null | undefined, version: string | undefined): boolean {
  return Boolean(card?.versions && working.includes(card.status) && card.versions.active === version);
}
