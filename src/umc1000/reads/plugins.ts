import type { DeviceView, Planner } from "../../fleet/device-view.ts";
import { peekObject, readObject, UNTIL_RESTART, type Cell } from "../../fleet/objects.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import { nameOf, pluginStatuses, type NameOf } from "../protocol/codes.ts";
import { pluginColumns, pluginName, type PluginVersions } from "../protocol/objects/inventory.ts";
import { sequences } from "../protocol/objects/sequences.ts";
import { isPlace, slotLabel, TERMINAL_NUMBERS, type SlotPlace } from "../protocol/place.ts";
import { remoteTerminal } from "../protocol/remote-terminal.ts";
import { pluginType, type PluginRow } from "../protocol/tables.ts";
import { pluginTypeNames } from "../protocol/type-names.ts";
import { ByTerminal } from "./by-terminal.ts";
import { cardCell, equipmentCell, equipmentLabel } from "./equipment-cell.ts";
import { atPlace } from "./limits.ts";
import type { Shelf } from "./shelves.ts";
import { numbersOf, plugins } from "./tables.ts";
import { requireReach, statusRows, unreachableIn, type Listing, type Terminal } from "./terminals.ts";

export interface Plugin extends PluginRow {
  system: DeviceView;
}

export type PluginStatus = NameOf<typeof pluginStatuses>;

const pluginRows = new ByTerminal(plugins, 1 / 3);
/** What proves that each slot still holds the card that it did. */
const inventoryNumbers = numbersOf(sequences.plugins, sequences.aco);

export function pluginOf(system: DeviceView, { terminal, shelf, slot, type }: PluginRow): Plugin {
  return { system, terminal, shelf, slot, type };
}

/** Every card, in the order of their places. */
export async function allPluginRows(system: DeviceView): Promise<Listing<PluginRow>> {
  let items = await pluginRows.all(system);
  const listed = (terminal: number): boolean => pluginRows.part(items, terminal).length > 0;
  if (TERMINAL_NUMBERS.every(listed)) return { items, unreachable: [] };
  const statuses = await statusRows(system);
  const lost = unreachableIn(statuses);
  // A terminal may have come back since the dump. If none has, the copy is still current and this costs nothing.
  if (statuses.some(({ terminal }) => !listed(terminal) && !lost.includes(terminal)))
    items = await pluginRows.all(system);
  return { items, unreachable: lost.filter((terminal) => !listed(terminal)) };
}

export function pluginRowsOf(place: Terminal): MaybePromise<PluginRow[]> {
  return pluginRows.inReach(place, "its cards");
}

export function pluginsIn(place: Shelf): MaybePromise<Plugin[]> {
  return andThen(pluginRowsOf(place), (rows) =>
    rows.filter(({ shelf }) => shelf === place.shelf).map((row) => pluginOf(place.system, row)),
  );
}

function typeIn(rows: PluginRow[], { shelf, slot }: SlotPlace): number | null {
  return rows.find((row) => row.shelf === shelf && row.slot === slot)?.type ?? null;
}

function typeCell(place: SlotPlace): Cell<number> {
  return cardCell(pluginType, place, inventoryNumbers);
}

/** Single slots are looked up in a copy of the table if there is one, and asked for by GET if not. */
const slotTypes: Planner<SlotPlace, number | null> = {
  id: slotLabel,
  async plan(system, places) {
    const whole = await pluginRows.allIfHeld(system);
    return Promise.all(
      places.map(async (place) => {
        const rows = whole ? pluginRows.part(whole, place.terminal) : pluginRows.peek(system, place.terminal);
        if (rows) return typeIn(rows, place);
        const cell = { ...typeCell(place), from: remoteTerminal(place.terminal) };
        return Promise.resolve(readObject(system, cell)).catch((error: Error) => error);
      }),
    );
  },
};

/** Null for an empty slot. */
export function findPlugin(system: DeviceView, place: SlotPlace): MaybePromise<Plugin | null> {
  return atPlace(system, place, () => pluginAt(system, place));
}

function pluginAt(system: DeviceView, place: SlotPlace): MaybePromise<Plugin | null> {
  const rows = pluginRows.peek(system, place.terminal);
  const held = rows ? typeIn(rows, place) : peekObject(system, typeCell(place))?.value;
  return andThen(held === undefined ? system.plan(slotTypes, place) : held, (type) => {
    if (type !== null) return pluginOf(system, { ...place, type });
    return requireReach({ system, terminal: place.terminal }, "its cards").then(() => null);
  });
}

/** For a place that the device has given, which is not the caller's fault if it is no slot. */
export function reportedPlugin(system: DeviceView, place: SlotPlace): MaybePromise<Plugin | null> {
  return isPlace(place) ? pluginAt(system, place) : null;
}

export function pluginStatusOf(plugin: Plugin): MaybePromise<PluginStatus | null> {
  return andThen(equipmentCell(plugin, cardCell(pluginColumns.status, plugin)), statusOf);
}

function statusOf(code: number | null): PluginStatus | null {
  return code === null ? null : nameOf(pluginStatuses, code);
}

export function versionsOf(plugin: Plugin): MaybePromise<PluginVersions | null> {
  return equipmentCell(plugin, cardCell(pluginColumns.versions, plugin));
}

export function labelOf(
  plugin: Plugin,
  label: "serialNumber" | "assemblyNumber" | "cleiCode",
): MaybePromise<string | null> {
  return equipmentLabel(plugin, cardCell(pluginColumns[label], plugin, inventoryNumbers));
}

export function pluginTypeName(system: DeviceView, code: number): MaybePromise<string | null> {
  return pluginTypeNames[code] ?? readObject(system, { object: pluginName, index: [code], provedBy: UNTIL_RESTART });
}
