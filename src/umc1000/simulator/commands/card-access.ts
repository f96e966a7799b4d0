// Finds the equipment that a command is for, or refuses the command as the agent would.
import { Refusal } from "../../../simulator/object-tree.ts";
import { portsOf, type CardAbility, type CardType } from "../../protocol/card-types.ts";
import { pluginStatuses } from "../../protocol/codes.ts";
import { ALL_PORTS } from "../../protocol/commands/measurements.ts";
import type { SlotPlace } from "../../protocol/place.ts";
import { abilitiesOf } from "../model/hardware.ts";
import type { System } from "../model/system.ts";
import type { Plugin } from "../model/tables.ts";

export type CardArgument = SlotPlace & { pluginType?: number };

export function demand(condition: unknown): asserts condition {
  if (!condition) throw new Refusal("genErr");
}

export function demandTerminal({ tables }: System, terminal: number): void {
  demand(tables.terminals.find([terminal]) && tables.reaches(terminal));
}

export function cardFor(system: System, argument: CardArgument): Plugin {
  const plugin = system.plugin(argument);
  demand(plugin && system.tables.reaches(plugin.terminal) && plugin.type === (argument.pluginType ?? plugin.type));
  if (plugin.commandFault) throw new Refusal(plugin.commandFault);
  return plugin;
}

/** A card that is in its slot and has the ability. */
export function ableCard(system: System, argument: CardArgument, ability?: CardAbility): [Plugin, CardType] {
  const plugin = cardFor(system, argument);
  const type = abilitiesOf(plugin.type);
  demand(type && (!ability || type.can.includes(ability)) && plugin.status !== pluginStatuses.MISSING);
  return [plugin, type];
}

export function demandPort(type: CardType, port: number): void {
  demand(portsOf(type).includes(port));
}

/** On an IMA card, 0 is the first group and not all of them. */
export function portsFor(type: CardType, port?: number): number[] {
  if (port === undefined || (port === ALL_PORTS && type.family !== "ima")) return portsOf(type);
  demandPort(type, port);
  return [port];
}

/** The record of a change whose reply the MIB does not describe. */
export const DONE = [Buffer.from([0])];
