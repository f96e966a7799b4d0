// Commands 5, 20 and 21.
import { assumptions } from "../../protocol/assumptions.ts";
import { pluginStatuses } from "../../protocol/codes.ts";
import * as commands from "../../protocol/commands/cards.ts";
import { stringIndex } from "../../protocol/object.ts";
import { slotIndex, slotLabel } from "../../protocol/place.ts";
import { placeOfIcard } from "../model/hardware.ts";
import { channelAttributesIndex, circuitsOf } from "../model/provision.ts";
import { restartCard } from "../model/software.ts";
import type { System } from "../model/system.ts";
import type { Plugin } from "../model/tables.ts";
import { cpuRecord } from "../records.ts";
import { cardFor, demand, demandTerminal, DONE } from "./card-access.ts";
import { Declined, handle, type Handler } from "./handler.ts";

/** What deleting the card would take with it. */
function belongingsOf(system: System, plugin: Plugin): { crossConnects: Buffer[]; provisioning?: number[] } {
  const key = [...slotIndex(plugin), plugin.type];
  const ends = circuitsOf(system).filter(({ upstream, downstream }) =>
    [upstream, downstream].map(slotLabel).includes(slotLabel(plugin)),
  );
  const provisioned = system.database.pluginProvisioning.has(key.join("."));
  return { crossConnects: ends.map(({ index }) => index), provisioning: provisioned ? key : undefined };
}

export const cardCommands: Handler[] = [
  handle(commands.setChannelAttributes, (system, { pluginType, terminal, icard, ...set }) => {
    demandTerminal(system, terminal);
    const specifier = commands.CHANNEL_ATTRIBUTES_SPECIFIER;
    const record = [
      pluginType,
      terminal,
      icard,
      0,
      set.muxCode,
      set.txSignalCondition,
      set.channelBits,
      set.channelBits2,
    ];
    const data = Buffer.from([1, specifier, assumptions.channelAttributesLength, ...record]);
    system.database.setRecord(
      "CHANNEL_ATTRIBUTES",
      channelAttributesIndex(placeOfIcard(terminal, icard), pluginType),
      data,
    );
    return [{ count: 1 }];
  }),

  handle(commands.deleteChannelAttributes, ({ database }, { pluginType, terminal, icard }) => {
    const index = channelAttributesIndex(placeOfIcard(terminal, icard), pluginType);
    if (!database.records.CHANNEL_ATTRIBUTES.find(stringIndex(index))) throw new Declined([Buffer.from([0])]);
    database.setRecord("CHANNEL_ATTRIBUTES", index, null);
    return [{ count: 1 }];
  }),

  handle(commands.checkDeletion, (system, card) => {
    const { crossConnects, provisioning } = belongingsOf(system, cardFor(system, card));
    return [
      cpuRecord("deletionCheck", { crossConnects: crossConnects.length, provisioned: provisioning !== undefined }),
    ];
  }),

  handle(commands.deleteEquipment, (system, card) => {
    const { crossConnects, provisioning } = belongingsOf(system, cardFor(system, card));
    for (const index of crossConnects) system.database.setRecord("CROSS_CONNECT", index, null);
    if (provisioning) system.database.setPluginProvisioning(provisioning, null);
    system.removePlugin(card);
    return DONE;
  }),

  handle(commands.softwareActivation, (system, { action, ...card }) => {
    const plugin = cardFor(system, card);
    demand(plugin.status !== pluginStatuses.MISSING && (action === "reset" || plugin.versions.standby !== null));
    restartCard(system, plugin, action === "activateStandby");
    return DONE;
  }),
];
