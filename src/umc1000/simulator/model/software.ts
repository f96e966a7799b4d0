// How a card restarts, on the same software or on the one in its standby bank.
import { pluginStatuses } from "../../protocol/codes.ts";
import type { System } from "./system.ts";
import type { Alarm, Plugin } from "./tables.ts";

const CARD_FAILURE = 12;

/** For each card that is starting, the function that ends the wait. */
const starting = new WeakMap<Plugin, () => void>();
/** For each card that runs a bad image, its alarm, and the status that a good one brings back. */
const crashed = new WeakMap<Plugin, { alarm: Alarm; status: number }>();

export function restartCard(system: System, plugin: Plugin, swapBanks: boolean): void {
  starting.get(plugin)?.();
  const { status, versions } = plugin;
  const finish = (): void => {
    cancel();
    starting.delete(plugin);
    plugin.status = status;
    if (swapBanks && versions.standby !== null)
      [versions.active, versions.standby] = [versions.standby, versions.active];
    if (versions.active === system.badImage) crash(system, plugin);
    else recover(system, plugin);
  };
  const cancel = system.clock.after(system.upgradeMs, finish);
  starting.set(plugin, finish);
  plugin.status = swapBanks ? pluginStatuses.UPGRADE : pluginStatuses.OUT_OF_SERVICE;
  if (system.upgradeMs === 0) finish();
}

function crash(system: System, plugin: Plugin): void {
  if (crashed.has(plugin)) return;
  const { terminal, shelf, slot, status } = plugin;
  const alarm = system.raiseAlarm({ location: { terminal, shelf, slot }, number: CARD_FAILURE });
  crashed.set(plugin, { alarm, status });
  plugin.status = pluginStatuses.FAILED;
}

function recover(system: System, plugin: Plugin): void {
  const before = crashed.get(plugin);
  if (!before) return;
  crashed.delete(plugin);
  system.clearAlarm(before.alarm);
  plugin.status = before.status;
}
