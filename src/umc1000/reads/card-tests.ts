// The parts of a filter that need a question for each card.
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import { labelOf, pluginStatusOf, versionsOf, type Plugin, type PluginStatus } from "./plugins.ts";
import { checkBound, checkVersion, isBelow } from "./versions.ts";

export interface CardFilter {
  statuses?: readonly PluginStatus[] | null;
  serialNumber?: string | null;
  activeVersion?: string | null;
  activeVersionBelow?: string | null;
  standbyVersion?: string | null;
}

export type CardTest = (plugin: Plugin) => MaybePromise<boolean>;

export function folded(asked: string): string {
  return asked.trim().toLowerCase();
}

/** Undefined if the filter has none of these. A card that fails one part is not asked about the next. */
export function cardTestOf(filter: CardFilter): CardTest | undefined {
  // A serial number goes first, since its copy lasts where the others only age.
  const tests = [serialTest(filter), versionTest(filter), statusTest(filter)].filter((test) => test !== undefined);
  if (tests.length === 0) return undefined;
  if (filter.statuses?.length === 0) return () => false;
  return tests.reduce((first, next) => (plugin) => andThen(first(plugin), (passed) => passed && next(plugin)));
}

function serialTest({ serialNumber }: CardFilter): CardTest | undefined {
  if (serialNumber == null) return undefined;
  const serial = folded(serialNumber);
  return (plugin) => andThen(labelOf(plugin, "serialNumber"), (label) => label?.toLowerCase() === serial);
}

function versionTest({ activeVersion, activeVersionBelow, standbyVersion }: CardFilter): CardTest | undefined {
  const active = activeVersion != null && checkVersion("where.activeVersion", activeVersion);
  const bound = activeVersionBelow != null && checkBound("where.activeVersionBelow", activeVersionBelow);
  const standby = standbyVersion != null && checkVersion("where.standbyVersion", standbyVersion);
  if (!active && !bound && !standby) return undefined;
  return (plugin) =>
    andThen(
      versionsOf(plugin),
      (versions) =>
        versions !== null &&
        (!active || versions.active === active) &&
        (!bound || isBelow(versions.active, bound)) &&
        (!standby || versions.standby === standby),
    );
}

function statusTest({ statuses }: CardFilter): CardTest | undefined {
  if (!statuses) return undefined;
  const wanted = new Set(statuses);
  return (plugin) => andThen(pluginStatusOf(plugin), (status) => wanted.has(status as PluginStatus));
}
