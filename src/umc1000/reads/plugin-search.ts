import type { DeviceView } from "../../fleet/device-view.ts";
import { allOf, andThen, recover, type MaybePromise } from "../../maybe-promise.ts";
import type { PluginRow } from "../protocol/tables.ts";
import { atPlace } from "./limits.ts";
import {
  allPluginRows,
  labelOf,
  pluginOf,
  pluginRowsOf,
  pluginStatusOf,
  pluginTypeName,
  type Plugin,
  type PluginStatus,
} from "./plugins.ts";
import { isOutOfReach, listingOf, statusRows, unreachableIn, type Listing } from "./terminals.ts";

export interface PluginFilter {
  terminal?: number | null;
  shelf?: number | null;
  typeCodes?: readonly number[] | null;
  typeNames?: readonly string[] | null;
  statuses?: readonly PluginStatus[] | null;
  serialNumber?: string | null;
  reachableOnly?: boolean | null;
}

export interface PluginSearch extends Listing<PluginRow> {
  /** The part of the filter that needs a question for each card, so that it is put to as few as possible. */
  keeps?: (row: PluginRow) => MaybePromise<boolean>;
}

export async function searchPlugins(system: DeviceView, filter: PluginFilter): Promise<PluginSearch> {
  const { terminal, shelf, typeCodes, typeNames, statuses, serialNumber } = filter;
  const listing = await atPlace(system, filter, () =>
    terminal == null ? allPluginRows(system) : listingOf({ system, terminal }, pluginRowsOf, filter.reachableOnly),
  );

  let { items } = listing;
  if ((shelf ?? typeCodes ?? typeNames ?? statuses ?? serialNumber) != null) system.context.countListRows(items.length);
  if (shelf != null) items = items.filter((row) => row.shelf === shelf);
  if (typeCodes) {
    const codes = new Set(typeCodes);
    items = items.filter((row) => codes.has(row.type));
  }
  if (typeNames) {
    const named = await typesNamed(system, items, typeNames);
    items = items.filter((row) => named.has(row.type));
  }
  if (!statuses && serialNumber == null) return { ...listing, items };

  const [serial, states] = [serialNumber == null ? null : folded(serialNumber), statuses && new Set(statuses)];
  const hasSerial = (plugin: Plugin): MaybePromise<boolean> =>
    serial === null || andThen(labelOf(plugin, "serialNumber"), (label) => label?.toLowerCase() === serial);
  const hasState = (plugin: Plugin): MaybePromise<boolean> =>
    !states || andThen(pluginStatusOf(plugin), (status) => states.has(status as PluginStatus));
  const { unreachable } = listing;
  const keeps = (row: PluginRow): MaybePromise<boolean> => {
    const leaveOut = (error: unknown): false => {
      if (!isOutOfReach(error)) throw error;
      if (!unreachable.includes(row.terminal)) unreachable.push(row.terminal);
      return false;
    };
    const plugin = pluginOf(system, row);
    return recover(() => andThen(hasSerial(plugin), (has) => has && hasState(plugin)), leaveOut);
  };
  // A page may end before a lost terminal's cards, which cost nothing to test.
  const lost = unreachableIn(await statusRows(system));
  await allOf(items.filter((row) => lost.includes(row.terminal)).map(keeps));
  return { items, unreachable, keeps };
}

async function typesNamed(system: DeviceView, rows: PluginRow[], names: readonly string[]): Promise<Set<number>> {
  const codes = [...new Set(rows.map(({ type }) => type))];
  const found = await Promise.all(codes.map(async (code) => pluginTypeName(system, code)));
  // The MIB gives two of its types as "L-ISDN or LI-ISDN".
  const spellings = found.map((name) => (name ? [name, ...name.split(" or ")] : []));
  const asked = new Set(names.map(folded));
  return new Set(codes.filter((_, at) => spellings[at]?.some((name) => asked.has(name.toLowerCase()))));
}

function folded(asked: string): string {
  return asked.trim().toLowerCase();
}
