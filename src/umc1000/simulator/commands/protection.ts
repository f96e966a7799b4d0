// Commands 22 and 23.
import { assumptions } from "../../protocol/assumptions.ts";
import { pluginStatuses } from "../../protocol/codes.ts";
import { getApsGroup, getProtection, switchProtection } from "../../protocol/commands/cards.ts";
import type { System } from "../model/system.ts";
import type { Plugin } from "../model/tables.ts";
import { cpuRecord } from "../records.ts";
import { ableCard, cardFor, demand, demandTerminal } from "./card-access.ts";
import { Declined, handle, type Handler } from "./handler.ts";

const { ACTIVE, STANDBY } = pluginStatuses;
const OK = Buffer.from([assumptions.resultOk]);
const INVALID_DATA = Buffer.from([1]);
const PROTECTION_SWITCH_EVENT = 81;

/** A pair is an odd slot and the next. A card that stands alone has a standby of 0-0. */
function pairOf(system: System, plugin: Plugin): object {
  const beside = system.plugin({ ...plugin, slot: plugin.slot + (plugin.slot % 2 ? 1 : -1) });
  const other = beside?.type === plugin.type ? beside : undefined;
  const [active, standby] = other?.status === ACTIVE ? [other, plugin] : [plugin, other];
  return {
    activeShelf: active.shelf,
    activeSlot: active.slot,
    standbyShelf: standby?.shelf ?? 0,
    standbySlot: standby?.slot ?? 0,
  };
}

export const protectionCommands: Handler[] = [
  handle(getProtection, (system, card) => [
    OK,
    cpuRecord("protection", pairOf(system, ableCard(system, card, "protection")[0])),
  ]),

  handle(switchProtection, (system, { terminal, pluginType, ...slots }) => {
    const active = cardFor(system, { terminal, ...slots.active });
    const standby = system.plugin({ terminal, ...slots.standby });
    const state = (): Buffer => cpuRecord("protection", pairOf(system, active));
    // Either order is taken, so a command that arrives twice switches back.
    const paired = [active.status, standby?.status].sort().join() === [ACTIVE, STANDBY].join();
    if (!paired || active.type !== pluginType || standby?.type !== pluginType)
      throw new Declined([INVALID_DATA, state()]);
    [active.status, standby.status] = [standby.status, active.status];
    system.passingEvent({ location: { terminal, ...slots.active }, number: PROTECTION_SWITCH_EVENT });
    return [OK, state()];
  }),

  // Each terminal has one group: its pair of OC3c cards.
  handle(getApsGroup, (system, { terminal, group }) => {
    demandTerminal(system, terminal);
    demand(group > 0);
    const first = group === 1 ? system.plugin({ terminal, shelf: 1, slot: 1 }) : undefined;
    return first ? [cpuRecord("apsGroup", { group, ...pairOf(system, first) })] : [];
  }),
];
