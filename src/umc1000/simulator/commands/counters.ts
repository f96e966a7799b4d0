// Commands 15, 17 and 18.
import { isDaily } from "../../protocol/bins.ts";
import * as commands from "../../protocol/commands/measurements.ts";
import { QUARTER_HOUR } from "../model/counters.ts";
import { DAY } from "../model/lines.ts";
import { cpuRecord } from "../records.ts";
import { ableCard, demand, demandPort, DONE, portsFor } from "./card-access.ts";
import { handle, type Handler } from "./handler.ts";

/** How many bins a port gives for ALL_15_MIN. */
const ALL_BINS = 32;

export const counterCommands: Handler[] = [
  handle(commands.getAtmStatistics, (system, { port, ...card }) => {
    const [plugin, type] = ableCard(system, card, "atmStatistics");
    demandPort(type, port);
    return (["receive", "transmit"] as const).map((way) =>
      cpuRecord("atmCounters", system.counters.cells(plugin, port, way)),
    );
  }),

  handle(commands.clearAtmStatistics, (system, argument) => {
    const [plugin, type] = ableCard(system, argument, "atmStatistics");
    for (const port of portsFor(type, argument.port)) system.counters.clearCells(plugin, port);
    return DONE;
  }),

  handle(commands.getPmAttribute, (system, { port, attribute, ...card }) => {
    const [plugin, type] = ableCard(system, card, "pmAttributes");
    demandPort(type, port);
    const count = (binType: commands.BinType): number => {
      const counts = Object.values({
        ...system.counters.bin(plugin, port, binType, system.time.seconds, "attributes"),
      });
      return counts[(attribute - 1) % counts.length] ?? 0;
    };
    return [
      cpuRecord("pmAttribute", {
        port,
        attribute,
        current15Minutes: count("LINE_15_MIN"),
        currentDay: count("LINE_DAILY"),
      }),
    ];
  }),

  handle(commands.clearPmAttributes, (system, argument) => {
    const [plugin, type] = ableCard(system, argument, "pmAttributes");
    const scope = (["CURRENT", "CURRENT_DAY"] as const)[argument.clearType] ?? "ALL";
    for (const port of portsFor(type, argument.port)) system.counters.clearBins(plugin, port, scope, "attributes");
    return DONE;
  }),

  handle(commands.getPmBin, (system, argument) => {
    const { binType, time, family } = argument;
    const [plugin, type] = ableCard(system, argument);
    demand(type.family === family && type.bins.includes(binType));
    const { quarterHours, days } = system.firmware.keptBins;
    const [length, kept] = isDaily(binType) ? [DAY, days] : [QUARTER_HOUR, quarterHours];
    demand(Math.floor(system.time.seconds / length) - Math.floor(time / length) <= kept);
    const all = binType === "ALL_15_MIN";
    const starts = Array.from({ length: all ? ALL_BINS : 1 }, (_, back) =>
      Math.max(time - back * QUARTER_HOUR, 0),
    ).reverse();
    return portsFor(type, argument.port).flatMap((port) =>
      starts.map((startSeconds) => {
        const counts = system.counters.bin(plugin, port, all ? "LINE_15_MIN" : binType, startSeconds);
        return cpuRecord("pmBin", { port, startSeconds, ...counts });
      }),
    );
  }),

  // The MIB has this clear the whole card, whichever port it names.
  handle(commands.clearPmBins, (system, argument) => {
    const [plugin, type] = ableCard(system, argument);
    demand(type.family === argument.family);
    for (const port of portsFor(type)) system.counters.clearBins(plugin, port, argument.reset);
    return DONE;
  }),
];
