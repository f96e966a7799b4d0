import type { Change, Verdict } from "../../changes/change.ts";
import { checkRange } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import type { ArgumentOf, Command } from "../protocol/command.ts";
import * as cards from "../protocol/commands/cards.ts";
import * as circuits from "../protocol/commands/circuits.ts";
import { provisioningTables } from "../protocol/objects/provisioning.ts";
import { HIGHEST_SHELF, MAX_SLOTS, MAX_TERMINALS } from "../protocol/place.ts";
import { checkLimit } from "../reads/limits.ts";
import { statusOf } from "../reads/terminals.ts";
import { succeeded } from "./agent.ts";
import { defineChange, placesIn } from "./define-change.ts";
import { requireTerminal, requireTerminalEntry } from "./preconditions.ts";
import { commandRequest } from "./requests.ts";

function oneRecordChanged([reply]: { count: number }[]): Verdict {
  return reply?.count ? { outcome: "APPLIED" } : { outcome: "FAILED", message: "The device changed no record" };
}

// The MIB does not say how an icard maps to a slot, so the card cannot be checked, nor its record read back.
function channelChange<Input extends { terminal: number; icard: number }>(
  verb: "Set" | "Delete",
  command: Command<"change", Input, { count: number }>,
  requireItsTerminal: (system: DeviceView, terminal: number) => Promise<void>,
): Change<Input> {
  return defineChange({
    kind: `${verb.toLowerCase()}ChannelAttributes`,
    summary: ({ terminal, icard }) => `${verb} the channel attributes of icard ${icard} in terminal ${terminal}`,
    role: "operator",
    async plan(system, input) {
      const request = commandRequest(system, command, input, oneRecordChanged);
      await requireItsTerminal(system, input.terminal);
      return { request, drops: [provisioningTables.CHANNEL_ATTRIBUTES.data.name] };
    },
  });
}

/** A record may outlast its terminal, and there is no other way to delete it. */
async function requireReachIfInstalled(system: DeviceView, terminal: number): Promise<void> {
  if (await statusOf({ system, terminal })) await requireTerminal(system, terminal);
  else await requireTerminalEntry(system, terminal);
}

export const setChannelAttributes = channelChange("Set", cards.setChannelAttributes, requireTerminal);
export const deleteChannelAttributes = channelChange("Delete", cards.deleteChannelAttributes, requireReachIfInstalled);

const ends = ["upstream", "downstream"] as const;

export const rollOverCircuit = defineChange<Omit<ArgumentOf<typeof circuits.rollOverCircuit>, "lookup">>({
  kind: "rollOverCircuit",
  summary: ({ upstream, downstream }) =>
    `Roll over a circuit between terminals ${upstream.terminal} and ${downstream.terminal}`,
  places: ({ upstream, downstream }) => [downstream, upstream].flatMap(placesIn),
  role: "operator",
  async plan(system, circuit) {
    const request = commandRequest(system, circuits.rollOverCircuit, { ...circuit, lookup: "EXACT" }, succeeded);
    // The command takes 0 for what does not apply, but every end is in a terminal, and a card's is in a slot.
    for (const end of ends) {
      checkRange(`${end}.terminal`, circuit[end].terminal, 1, MAX_TERMINALS);
      if (circuit.kind !== "PLUGIN_TO_PLUGIN") continue;
      checkRange(`${end}.shelf`, circuit[end].shelf, 1, HIGHEST_SHELF);
      checkRange(`${end}.slot`, circuit[end].slot, 1, MAX_SLOTS);
    }
    for (const end of ends) {
      await checkLimit(system, "maxTerminals", `${end}.terminal`, circuit[end].terminal);
      await checkLimit(system, "maxShelves", `${end}.shelf`, circuit[end].shelf);
    }
    return { request, drops: [provisioningTables.CROSS_CONNECT.data.name] };
  },
});
