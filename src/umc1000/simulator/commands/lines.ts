// Commands 12, 16 and 26.
import { getBitsPerTone, getDropTestResults, getLineStatus } from "../../protocol/commands/measurements.ts";
import { lineOf, rhythm } from "../model/lines.ts";
import { cpuRecord } from "../records.ts";
import { ableCard, demand, demandPort, portsFor } from "./card-access.ts";
import { handle, type Handler } from "./handler.ts";

const TONES = 256;
const FIRST_TONE = 6;
/** Of every card that has telephone circuits, whatever its number of ADSL ports. */
const CIRCUITS = 6;

export const lineCommands: Handler[] = [
  handle(getLineStatus, (system, card) => {
    const [plugin, type] = ableCard(system, card, "lineStatus");
    const crosstalk = rhythm(system.time.seconds);
    const lines = portsFor(type).map((port) => {
      const { quality } = lineOf(system.seed, plugin, port);
      return cpuRecord("adslLine", {
        status: 1,
        downstreamRateKbps: 32 * Math.round(250 * quality),
        upstreamRateKbps: 32 * Math.round(4 + 21 * quality),
        downstreamSnrMarginDb: 2 + 20 * quality - crosstalk,
        upstreamSnrMarginDb: 3 + 14 * quality - crosstalk,
      });
    });
    return [Buffer.concat(lines)];
  }),

  handle(getBitsPerTone, (system, { port, ...card }) => {
    const [plugin, type] = ableCard(system, card, "bitsPerTone");
    demandPort(type, port);
    const { quality } = lineOf(system.seed, plugin, port);
    const bits = Array.from({ length: TONES }, (_, tone) =>
      tone < FIRST_TONE ? 0 : Math.max(Math.round(4 + 11 * quality - tone / 24), 0),
    );
    const totalBits = bits.reduce((sum, count) => sum + count);
    const record = cpuRecord("bitsPerTone", { port, usedTones: bits.filter(Boolean).length, totalBits });
    record.write(bits.map((count) => count.toString(16)).join(""), record.length - TONES / 2, "hex");
    return [record];
  }),

  handle(getDropTestResults, (system, { circuit, ...card }) => {
    const [plugin] = ableCard(system, card, "dropTest");
    demand(circuit <= CIRCUITS);
    const { sick, quality } = lineOf(system.seed, plugin, circuit);
    const faults = { passed: !sick, foreignVoltage: sick ? 14.5 : 0.5, tipToRingResistance: sick ? 18_000 : 3_500_000 };
    return [cpuRecord("dropTest", { circuit, ...faults, loopLength: 5500 - 5000 * quality })];
  }),
];
