import { EVERY_TOPIC } from "../../../store/store.ts";
import type { ArgumentOf } from "../../../umc/command.ts";
import * as commands from "../../../umc/commands/cards.ts";
import * as circuits from "../../../umc/commands/circuits.ts";
import { provisioningTables } from "../../../umc/objects/provisioning.ts";
import type { SlotPlace } from "../../../umc/place.ts";
import { findPlugin } from "../../umc/plugins.ts";
import { defineChange, type Verdict } from "../change.ts";
import { commandRequest, resultOf } from "../requests.ts";
import { requirePlugin, requireTerminal, unmet } from "./preconditions.ts";

export const deleteEquipment = defineChange<SlotPlace & { expectedType?: number | null }>({
  kind: "deleteEquipment",
  role: "admin",
  async plan(system, { expectedType, ...place }) {
    const { type } = await requirePlugin(system, place);
    if (expectedType != null && expectedType !== type) {
      throw unmet(`The card is of type ${type}, not ${expectedType}`, "expectedType");
    }
    return {
      request: commandRequest(system, commands.deleteEquipment, { ...place, pluginType: type }),
      drops: [EVERY_TOPIC],
      readBack: async () => (await findPlugin(system, place)) === null,
    };
  },
});

function oneRecordChanged([reply]: { count: number }[]): Verdict {
  return reply?.count ? { outcome: "APPLIED" } : { outcome: "FAILED", message: "The device changed no record" };
}

// The MIB does not say how an icard maps to a slot, so the card cannot be checked, nor its record read back.
const channelAttributes = [provisioningTables.CHANNEL_ATTRIBUTES.data.name];

export const setChannelAttributes = defineChange<ArgumentOf<typeof commands.setChannelAttributes>>({
  kind: "setChannelAttributes",
  role: "operator",
  async plan(system, input) {
    const request = commandRequest(system, commands.setChannelAttributes, input, oneRecordChanged);
    await requireTerminal(system, input.terminal);
    return { request, drops: channelAttributes };
  },
});

export const deleteChannelAttributes = defineChange<ArgumentOf<typeof commands.deleteChannelAttributes>>({
  kind: "deleteChannelAttributes",
  role: "operator",
  async plan(system, input) {
    const request = commandRequest(system, commands.deleteChannelAttributes, input, oneRecordChanged);
    await requireTerminal(system, input.terminal);
    return { request, drops: channelAttributes };
  },
});

export const rollOverCircuit = defineChange<Omit<ArgumentOf<typeof circuits.rollOverCircuit>, "lookup">>({
  kind: "rollOverCircuit",
  role: "operator",
  plan: (system, circuit) => ({
    request: commandRequest(system, circuits.rollOverCircuit, { ...circuit, lookup: "EXACT" }, ([reply]) =>
      resultOf(reply?.result, 1),
    ),
    drops: [provisioningTables.CROSS_CONNECT.data.name],
  }),
});
