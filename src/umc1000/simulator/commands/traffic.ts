// Commands 10 and 19.
import { noise } from "../../../simulator/random.ts";
import { compareArcs } from "../../../snmp/oid.ts";
import type { ArgumentOf, RecordOf } from "../../protocol/command.ts";
import {
  ALL_TERMINALS,
  getGr303LinkStatistics,
  getLinkStatistics,
  getTraffic,
} from "../../protocol/commands/measurements.ts";
import { rhythm, rhythmBetween } from "../model/lines.ts";
import type { System } from "../model/system.ts";
import { cpuRecord } from "../records.ts";
import { demand, demandTerminal } from "./card-access.ts";
import { handle, type Handler } from "./handler.ts";

const HOUR = 3600;
/** The MIB's limit for one response. */
const MAX_LINKS = 8;

function trafficOf({ seed, time }: System, terminal: number): RecordOf<typeof getTraffic> {
  const now = time.seconds;
  const channels = terminal === 1 ? 672 : 96;
  const usual = channels * (0.2 + noise(seed, "traffic", terminal) * 0.3);
  const callSeconds = usual * rhythmBetween(now - (now % HOUR), now);
  const usedChannels = Math.round(usual * rhythm(now));
  const unavailableChannels = terminal === 3 ? 2 : 0;
  return {
    terminal,
    totalCalls: Math.floor(callSeconds / 180),
    blockedCalls: Math.floor(callSeconds / 40_000),
    usedChannels,
    availableChannels: channels - usedChannels - unavailableChannels,
    unavailableChannels,
    currentHourLoad: Math.floor(callSeconds / 100),
  };
}

type LinkArgument = Omit<ArgumentOf<typeof getLinkStatistics>, "version">;

function linkRecords(system: System, { time, from, to, lookup }: LinkArgument, nailedUp: boolean, group = 0): Buffer[] {
  const record = (fromTerminal: number, toTerminal: number, gr303Group = 0): Buffer => {
    const load = (400 + 800 * noise(system.seed, "link", fromTerminal, toTerminal, gr303Group)) * rhythm(time);
    const counts = { load, blockedCalls: Math.floor(load / 900), nailedUpChannels: nailedUp ? 4 : 0 };
    return cpuRecord("linkStatistics", { fromTerminal, toTerminal, gr303Group, ...counts });
  };
  const groups = from === 1 && to === 1 ? [record(1, 1, group || 1)] : [];
  if (lookup === "PROGRESSIVE") {
    const links = system.links.filter(({ a, b }) => compareArcs([a, b], [from, to]) >= 0);
    return [...groups, ...links.map(({ a, b }) => record(a, b))].slice(0, MAX_LINKS);
  }
  if (groups.length > 0) return groups;
  demand(system.tables.links.get([from, to]) ?? system.tables.links.get([to, from]));
  return [record(from, to)];
}

export const trafficCommands: Handler[] = [
  handle(getTraffic, (system, { terminal }) => {
    if (terminal !== ALL_TERMINALS) demandTerminal(system, terminal);
    const numbers = terminal === ALL_TERMINALS ? system.terminals.map((row) => row.terminal) : [terminal];
    return numbers.filter((number) => system.tables.reaches(number)).map((number) => trafficOf(system, number));
  }),
  handle(getLinkStatistics, (system, argument) => linkRecords(system, argument, argument.version > 1)),
  handle(getGr303LinkStatistics, (system, argument) => linkRecords(system, argument, true, argument.gr303Group)),
];
