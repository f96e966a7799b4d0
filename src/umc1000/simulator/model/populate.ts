// Builds a believable system. docs/contributors/simulator.md lists what is the same for every seed.
import { baudRates, pluginStatuses, serialDevices, terminalStatuses } from "../../protocol/codes.ts";
import { MAX_SLOTS, TERMINAL_NUMBERS, type ShelfPlace, type SlotPlace } from "../../protocol/place.ts";
import type { NewAlarm } from "./alarms.ts";
import { newPlugin, newShelf, OLD_SHELF, types, USUAL_SHELF } from "./hardware.ts";
import { provision } from "./provision.ts";
import type { System } from "./system.ts";
import type { Plugin } from "./tables.ts";
import { unusedTerminal } from "./terminals.ts";

export interface Size {
  terminals: number;
  /** The most that a terminal has. */
  shelves: number;
  /** Every terminal has all of its shelves, and every slot a card. */
  full: boolean;
}

// prettier-ignore
const siteNames = [
  "Central Office", "Elm Street", "Mill Creek", "Cañon Road", "Harbor View", "Quarry Hill", "Airport", "Birch Hollow",
  "County Fairground", "Depot Square", "East Ridge", "Fox Run", "Granite Falls", "High School", "Indian Wells",
  "Juniper Flats", "Kettle Pond", "Lakeshore", "Maple Grove", "North Fork", "Orchard Lane", "Pine Bluff", "Quail Valley",
  "River Bend", "Sawmill Road", "Tannery Row", "Union Station", "Vineyard", "Water Tower", "Yarrow Point", "Zion Church",
  "Industrial Park", "Old Post Road",
];

/** By terminal. Terminal 5 hangs from a higher number than its own. */
const fixedParents: Record<number, number> = { 2: 1, 3: 1, 4: 2, 5: 6, 6: 3 };
const UPLINK_SLOT = 3;
const DOWNLINK_SLOTS = [7, 8, 9, 10];
/** Shelf 2's expansion link is in the slot after this one, and so on. */
const SPARE_SLOT = 15;

const { ADSL, ADSL_2_6, ADSL_6_6, L_POTS, R_POTS } = types;
const exchangeMix = [L_POTS, L_POTS, L_POTS, L_POTS, types.L_UVG, types.L_ISDN, types.T1, ADSL];
const remoteMix = [
  R_POTS,
  R_POTS,
  R_POTS,
  R_POTS,
  ADSL,
  ADSL,
  ADSL_6_6,
  ADSL_2_6,
  types.SHDSL,
  types.R_ISDN,
  types.R_UVG,
];

export function populate(system: System, size: Size): void {
  const { tables, random } = system;
  const numbers = TERMINAL_NUMBERS.slice(0, size.terminals);
  for (const terminal of TERMINAL_NUMBERS) tables.terminalInfo.put(unusedTerminal(terminal));
  for (const terminal of numbers) {
    addTerminal(system, terminal);
    const shelves = size.full || terminal <= 2 ? size.shelves : random.between(1, size.shelves);
    for (let shelf = 1; shelf <= shelves; shelf++) addShelf(system, { terminal, shelf }, size.full);
  }
  for (const terminal of numbers.slice(1)) link(system, parentOf(system, terminal, size), terminal);
  provision(system);
  raiseStandingAlarms(system, size);
  system.aco();
}

function addTerminal({ tables }: System, terminal: number): void {
  const row = tables.terminals.put({
    ...unusedTerminal(terminal),
    name: siteNames[terminal - 1] ?? "",
    serialDevice: terminal === 1 ? serialDevices.MODEM : serialDevices.OTHER,
    baudRate: baudRates.BAUD_9600,
    status: terminalStatuses.NORMAL,
    linked: true,
  });
  tables.terminalInfo.put(row);
}

function fit({ tables, random }: System, place: SlotPlace, type: number): Plugin {
  return tables.plugins.put(newPlugin(place, type, random));
}

function addShelf(system: System, place: ShelfPlace, full: boolean): void {
  const { tables, random } = system;
  const { terminal, shelf } = place;
  const usual = shelf === 1 ? USUAL_SHELF : random.pick([4, 5, 6, 10]);
  tables.shelves.put(newShelf(place, terminal === 3 && shelf === 1 ? OLD_SHELF : usual, random));

  const fixed = fixedCards(place);
  for (let slot = 1; slot <= MAX_SLOTS; slot++) {
    const filled = full || (slot !== SPARE_SLOT && random.chance(0.7));
    const type = fixed[slot] ?? (filled ? random.pick(terminal === 1 ? exchangeMix : remoteMix) : undefined);
    if (type === undefined) continue;
    const plugin = fit(system, { ...place, slot }, type);
    const paired = type === types.OC3C || type === types.CPU || type === types.EBC;
    if (paired) plugin.status = slot % 2 ? pluginStatuses.ACTIVE : pluginStatuses.STANDBY;
    if (terminal === 2 && shelf === 1 && slot === 12) plugin.versions.standby = null;
    if (fixed[slot] === undefined && random.chance(0.1))
      Object.assign(plugin.versions, { active: "8.3.6", standby: "9.0.2" });
  }
  if (shelf === 1) return;
  const far = fit(system, { terminal, shelf: 1, slot: SPARE_SLOT + shelf - 1 }, types.ELU);
  tables.shelfSpans.put({ ...place, slot: 23, type: types.EBC, farShelf: 1, farSlot: far.slot, farType: far.type });
}

/** By slot. */
function fixedCards({ terminal, shelf }: ShelfPlace): Partial<Record<number, number>> {
  const power = terminal === 1 ? types.L_PSU : types.R_PSU;
  if (shelf > 1) return { 23: types.EBC, 24: types.EBC, 25: power, 26: power };
  const core = { 1: types.OC3C, 2: types.OC3C, 23: types.CPU, 24: types.CPU, 25: power, 26: power };
  if (terminal === 1) return { ...core, 3: types.IPMI, 4: types.MTU, 5: types.OSI, 6: L_POTS, 11: ADSL };
  return { ...core, 4: ADSL, 5: ADSL_6_6, 6: R_POTS, ...(terminal === 2 && { 11: types.NEWER, 12: ADSL }) };
}

function childCount({ tables }: System, terminal: number): number {
  return tables.links.all.filter(({ a }) => a === terminal).length;
}

function parentOf(system: System, terminal: number, size: Size): number {
  const fixed = fixedParents[terminal];
  if (fixed !== undefined) return fixed <= size.terminals ? fixed : 3;
  const earlier = TERMINAL_NUMBERS.slice(0, terminal - 1);
  return system.random.pick(earlier.filter((other) => childCount(system, other) < DOWNLINK_SLOTS.length));
}

function link(system: System, parent: number, child: number): void {
  const type = parent === 1 ? types.FIBRE : types.T1;
  const near = { terminal: parent, shelf: 1, slot: DOWNLINK_SLOTS[childCount(system, parent)] ?? 0 };
  fit(system, near, type);
  fit(system, { terminal: child, shelf: 1, slot: UPLINK_SLOT }, type);
  system.tables.links.put({ a: parent, b: child });
  system.tables.terminalSpans.put({ ...near, type, farTerminal: child, farShelf: 1, farSlot: UPLINK_SLOT });
}

const standingAlarms: (NewAlarm & { location: { terminal: number }; minutesAgo: number })[] = [
  { location: { terminal: 4, shelf: 1, slot: 25 }, number: 41, minutesAgo: 2900 },
  { location: { terminal: 1, group: 1 }, number: 7, severity: "MINOR", minutesAgo: 610 },
  { location: { terminal: 2, shelf: 1, slot: 4, circuit: 3 }, number: 291, minutesAgo: 95 },
  { location: { terminal: 3 }, number: 40, minutesAgo: 42 },
  { location: { terminal: 3, shelf: 1 }, number: 50, userText: "Cabinet door open", minutesAgo: 17 },
];

function raiseStandingAlarms(system: System, size: Size): void {
  for (const { minutesAgo, ...alarm } of standingAlarms) {
    if (alarm.location.terminal > size.terminals) continue;
    system.raiseAlarm({ ...alarm, at: system.time.now() - minutesAgo * 60_000 });
  }
}
