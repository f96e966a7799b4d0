import type { ArgumentOf, Command } from "../../../umc/command.ts";
import * as cards from "../../../umc/commands/cards.ts";
import * as circuits from "../../../umc/commands/circuits.ts";
import { provisioningTables } from "../../../umc/objects/provisioning.ts";
import { defineChange, type Change, type Verdict } from "../change.ts";
import { commandRequest } from "../requests.ts";
import { succeeded } from "./agent.ts";
import { requireTerminal } from "./preconditions.ts";

function oneRecordChanged([reply]: { count: number }[]): Verdict {
  return reply?.count ? { outcome: "APPLIED" } : { outcome: "FAILED", message: "The device changed no record" };
}

// The MIB does not say how an icard maps to a slot, so the card cannot be checked, nor its record read back.
function channelChange<Input extends { terminal: number }>(
  kind: string,
  command: Command<"change", Input, { count: number }>,
): Change<Input> {
  return defineChange({
    kind,
    role: "operator",
    async plan(system, input) {
      const request = commandRequest(system, command, input, oneRecordChanged);
      await requireTerminal(system, input.terminal);
      return { request, drops: [provisioningTables.CHANNEL_ATTRIBUTES.data.name] };
    },
  });
}

export const setChannelAttributes = channelChange("setChannelAttributes", cards.setChannelAttributes);
export const deleteChannelAttributes = channelChange("deleteChannelAttributes", cards.deleteChannelAttributes);

export const rollOverCircuit = defineChange<Omit<ArgumentOf<typeof circuits.rollOverCircuit>, "lookup">>({
  kind: "rollOverCircuit",
  role: "operator",
  plan: (system, circuit) => ({
    request: commandRequest(system, circuits.rollOverCircuit, { ...circuit, lookup: "EXACT" }, succeeded),
    drops: [provisioningTables.CROSS_CONNECT.data.name],
  }),
});
