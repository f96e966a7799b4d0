// Commands 9, 11, 13, 14 and 25.
import { noise } from "../../../simulator/random.ts";
import { compareArcs } from "../../../snmp/oid.ts";
import type { ArgumentOf } from "../../protocol/command.ts";
import * as commands from "../../protocol/commands/circuits.ts";
import { lineOf } from "../model/lines.ts";
import { circuitsOf, type Circuit } from "../model/provision.ts";
import type { System } from "../model/system.ts";
import { cpuRecord } from "../records.ts";
import { cardFor, demandTerminal } from "./card-access.ts";
import { handle, type Handler } from "./handler.ts";

const OC3_KBPS = 149_760;
const keyOf = ({ upstream }: Circuit): string => `${upstream.vpi}/${upstream.vci}`;
const placeOf = ({ upstream: { vpi, vci }, downstream }: Circuit): object => ({ ...downstream, vpi, vci });

/** An exact read takes the circuit on trust. A progressive one lists the cross-connects from it onward. */
function circuitsFor(system: System, asked: ArgumentOf<typeof commands.getCircuitStatus>): Circuit[] {
  if (asked.lookup === "EXACT") return [asked];
  const order = ({ upstream }: Circuit): number[] => [upstream.vpi, upstream.vci];
  return circuitsOf(system)
    .filter((circuit) => compareArcs(order(circuit), order(asked)) >= 0)
    .sort((a, b) => compareArcs(order(a), order(b)));
}

export const circuitCommands: Handler[] = [
  handle(commands.rollOverCircuit, (system, circuit) => {
    demandTerminal(system, circuit.upstream.terminal);
    system.database.endToEnd.add(keyOf(circuit));
    return [{ result: 1 }];
  }),

  handle(commands.getCircuitStatus, (system, asked) =>
    circuitsFor(system, asked).map((circuit) => {
      const up = system.plugin(circuit.downstream) !== undefined && system.tables.reaches(circuit.downstream.terminal);
      return cpuRecord("circuitStatus", {
        ...placeOf(circuit),
        up,
        endToEnd: system.database.endToEnd.has(keyOf(circuit)),
      });
    }),
  ),

  handle(commands.getBlockedCircuits, (system, asked) =>
    circuitsFor(system, asked)
      .filter(({ downstream }) => lineOf(system.seed, downstream, downstream.channel).sick)
      .map((circuit) => cpuRecord("blockedCircuit", { ...placeOf(circuit), shortfallKbps: 768 })),
  ),

  handle(commands.getAtmBandwidth, (system, { terminal, dataType, location1, location2 }) => {
    demandTerminal(system, terminal);
    const allocatedKbps = OC3_KBPS * (0.2 + 0.6 * noise(system.seed, terminal, dataType, location1, location2));
    return [cpuRecord("atmBandwidth", { dataType, totalKbps: OC3_KBPS, allocatedKbps })];
  }),

  handle(commands.getCircuitStatistics, (system, { uplink, secondUplink, downlink, secondDownlink }) =>
    [uplink, secondUplink, downlink, secondDownlink].flatMap((place) => {
      if (!place || !system.plugin(place)) return [];
      const plugin = cardFor(system, place);
      const share = (way: "receive" | "transmit"): number =>
        Math.floor(system.counters.cells(plugin, 1, way).cells / 8);
      return [
        cpuRecord("circuitStatistics", {
          ...place,
          receivedCells: share("receive"),
          transmittedCells: share("transmit"),
        }),
      ];
    }),
  ),
];
