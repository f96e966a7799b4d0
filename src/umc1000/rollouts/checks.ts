// What a step makes sure of, before its card is activated and after the soak.
import { orNothing } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { recover } from "../../maybe-promise.ts";
import type { RolloutSettings, RolloutStep } from "../../store/rollout.ts";
import { working } from "../changes/expectations.ts";
import type { PluginVersions } from "../protocol/objects/inventory.ts";
import type { SlotPlace } from "../protocol/place.ts";
import { alarmKey, descriptionOf, searchAlarms, severityOf, type Alarm, type Severity } from "../reads/alarms.ts";
import { findPlugin, pluginStatusOf, versionsOf, type PluginStatus } from "../reads/plugins.ts";
import type { Listing } from "../reads/terminals.ts";

type Faults = NonNullable<RolloutStep["before"]>;

export interface CardState {
  status: PluginStatus | null;
  versions: PluginVersions | null;
}

/** One whose severity is not known may be the worst. */
const SERIOUS: Severity[] = ["CRITICAL", "MAJOR", "UNRECOGNIZED"];

/** Null for an empty slot. */
export async function cardStateAt(system: DeviceView, place: SlotPlace): Promise<CardState | null> {
  const plugin = await findPlugin(system, place);
  if (!plugin) return null;
  const [status, versions] = await Promise.all([pluginStatusOf(plugin), versionsOf(plugin)]);
  return { status, versions };
}

/** A card that has failed is taken all the same, or no rollout could undo a bad image. */
export function reasonToSkip(card: CardState | null, { version, includeActive }: RolloutSettings): string | undefined {
  if (!card) return "The slot is empty";
  const { status, versions } = card;
  if (status === "MISSING") return "The card has been pulled";
  if (status === "UNEQUIPPED") return "The card is not equipped";
  // Its banks are changing places, or it does not say what they hold. The activation's own checks refuse it.
  if (status === "UPGRADE" || !versions) return undefined;
  if (versions.active === version) return `The card already runs ${version}`;
  if (versions.standby === null) return `The standby bank is empty, and does not hold ${version}`;
  if (versions.standby !== version) return `The standby bank holds ${versions.standby}, not ${version}`;
  return status === "ACTIVE" && !includeActive
    ? "It is the active card of a pair, which takes includeActive"
    : undefined;
}

/** Undefined if it works, and runs the version. */
export function troubleWith(card: CardState | null, version: string): string | undefined {
  if (!card) return "The slot is empty";
  const { status, versions } = card;
  if (working.includes(status) && versions?.active === version) return undefined;
  return `The card is ${status ?? "silent"}${versions ? `, and runs ${versions.active}` : ""}`;
}

function seriousAlarms(system: DeviceView): Promise<Listing<Alarm>> {
  return searchAlarms(system, { severities: SERIOUS });
}

export async function faultsOf(system: DeviceView): Promise<Faults> {
  const { items, unreachable } = await seriousAlarms(system);
  return { alarms: items.map(alarmKey), unreachable };
}

/** Undefined if nothing is wrong in the system that was not wrong before. */
export async function newFaultIn(system: DeviceView, before: Faults | undefined): Promise<string | undefined> {
  const { items, unreachable } = await seriousAlarms(system);
  const lost = unreachable.find((terminal) => !before?.unreachable.includes(terminal));
  if (lost !== undefined) return `Terminal ${lost} has become unreachable`;
  const known = new Set(before?.alarms);
  const alarm = items.find((one) => !known.has(alarmKey(one)));
  if (!alarm) return undefined;
  const text = await recover<string | null | undefined>(() => descriptionOf(alarm), orNothing);
  return `A new ${severityOf(alarm).toLowerCase()} alarm stands in terminal ${alarm.terminal}${text ? `: ${text}` : ""}`;
}
