import type { DeviceView } from "../../fleet/device-view.ts";
import { allOf, recover, type MaybePromise } from "../../maybe-promise.ts";
import type { PluginRow } from "../protocol/tables.ts";
import { cardTestOf, folded, type CardFilter } from "./card-tests.ts";
import { atPlace } from "./limits.ts";
import { allPluginRows, pluginOf, pluginRowsOf, pluginTypeName } from "./plugins.ts";
import { isOutOfReach, listingOf, statusRows, unreachableIn, type Listing } from "./terminals.ts";

export interface PluginFilter extends CardFilter {
  terminal?: number | null;
  shelf?: number | null;
  typeCodes?: readonly number[] | null;
  typeNames?: readonly string[] | null;
  reachableOnly?: boolean | null;
}

export interface PluginSearch extends Listing<PluginRow> {
  /** The part of the filter that needs a question for each card, so that it is put to as few as possible. */
  keeps?: (row: PluginRow) => MaybePromise<boolean>;
}

/** With `counted` false, the rows that it goes through do not count against `limits.listRows`. */
export async function searchPlugins(system: DeviceView, filter: PluginFilter, counted = true): Promise<PluginSearch> {
  const { terminal, shelf, typeCodes, typeNames } = filter;
  const test = cardTestOf(filter);
  const listing = await atPlace(system, filter, () =>
    terminal == null ? allPluginRows(system) : listingOf({ system, terminal }, pluginRowsOf, filter.reachableOnly),
  );

  let { items } = listing;
  if (counted && (shelf ?? typeCodes ?? typeNames ?? test) != null) system.context.countListRows(items.length);
  if (shelf != null) items = items.filter((row) => row.shelf === shelf);
  if (typeCodes) {
    const codes = new Set(typeCodes);
    items = items.filter((row) => codes.has(row.type));
  }
  if (typeNames) {
    const named = await typesNamed(system, items, typeNames);
    items = items.filter((row) => named.has(row.type));
  }
  if (!test) return { ...listing, items };

  const { unreachable } = listing;
  const keeps = (row: PluginRow): MaybePromise<boolean> => {
    const leaveOut = (error: unknown): false => {
      if (!isOutOfReach(error)) throw error;
      if (!unreachable.includes(row.terminal)) unreachable.push(row.terminal);
      return false;
    };
    return recover(() => test(pluginOf(system, row)), leaveOut);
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
