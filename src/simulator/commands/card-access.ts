// Finds the equipment that a command is for, or refuses the command as the agent would.
import type { CardAbility, CardType } from "../../umc/card-types.ts";
import { pluginStatuses } from "../../umc/codes.ts";
import { ALL_PORTS } from "../../umc/commands/measurements.ts";
import type { SlotPlace } from "../../umc/place.ts";
import { abilitiesOf } from "../model/hardware.ts";
import type { System } from "../model/system.ts";
import type { Plugin } from "../model/tables.ts";
import { Refusal } from "../snmp/object-tree.ts";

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

export function demandPort({ ports }: CardType, port: number): void {
  demand(port >= 1 && port <= ports);
}

export function portsFor(type: CardType, port = ALL_PORTS): number[] {
  if (port === ALL_PORTS) return Array.from({ length: type.ports }, (_, at) => at + 1);
  demandPort(type, port);
  return [port];
}

/** The record of a change whose reply the MIB does not describe. */
export const DONE = [Buffer.from([0])];
