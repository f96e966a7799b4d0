// The replies to these are undocumented, and a counter that reads low may just be quiet, so they end as ACCEPTED.
import { checkPort } from "../protocol/card-types.ts";
import type { ArgumentOf } from "../protocol/command.ts";
import * as commands from "../protocol/commands/measurements.ts";
import { slotLabel, type SlotPlace } from "../protocol/place.ts";
import { pmBinsTopic } from "../reads/measurements/bin-reads.ts";
import { defineChange } from "./define-change.ts";
import { requireAbility, requirePlugin } from "./preconditions.ts";
import { commandRequest } from "./requests.ts";

export const clearAtmStatistics = defineChange<SlotPlace & { port: number }>({
  kind: "clearAtmStatistics",
  summary: (input) => `Clear the ATM statistics of port ${input.port} on ${slotLabel(input)}`,
  role: "operator",
  async plan(system, input) {
    checkPort(requireAbility(await requirePlugin(system, input), "atmStatistics", "ATM statistics"), input.port);
    return { request: commandRequest(system, commands.clearAtmStatistics, input) };
  },
});

export const clearPmAttributes = defineChange<SlotPlace & { port?: number | null; clearType: number }>({
  kind: "clearPmAttributes",
  summary: (input) => `Clear the PM attributes of ${slotLabel(input)}`,
  role: "operator",
  async plan(system, input) {
    const plugin = await requirePlugin(system, input);
    const type = requireAbility(plugin, "pmAttributes", "PM attributes");
    const port = input.port == null ? commands.ALL_PORTS : checkPort(type, input.port);
    return {
      request: commandRequest(system, commands.clearPmAttributes, { ...input, port, pluginType: plugin.type }),
      // Attributes and bins may be two views of the same counts.
      drops: [pmBinsTopic(plugin)],
    };
  },
});

export const clearPmBins = defineChange<SlotPlace & { scope: ArgumentOf<typeof commands.clearPmBins>["reset"] }>({
  kind: "clearPmBins",
  summary: (input) => `Clear the PM bins of ${slotLabel(input)}`,
  role: "operator",
  async plan(system, { scope: reset, ...place }) {
    const plugin = await requirePlugin(system, place);
    const { ports, family = "adsl" } = requireAbility(plugin, "bins", "PM bins");
    const port = family === "adsl" ? commands.ALL_PORTS : 1;
    const argument = { ...place, port, ports, reset, time: 0, pluginType: plugin.type, family };
    return { request: commandRequest(system, commands.clearPmBins, argument), drops: [pmBinsTopic(plugin)] };
  },
});
