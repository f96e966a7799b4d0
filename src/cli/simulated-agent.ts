import type { Logger } from "pino";
import { textOfWarning } from "../mib/language/flaw.ts";
import { loadMibs } from "../mib/language/load.ts";
import { startMibSimulator } from "../mib/simulator/simulator.ts";
import type { Address, Agent } from "../simulator/agent.ts";
import { readCapture } from "../simulator/replay/capture-file.ts";
import { startReplay } from "../simulator/replay/replay.ts";
import { recordedCommands } from "../umc1000/simulator/recorded-commands.ts";
import { startSimulator } from "../umc1000/simulator/simulator.ts";
import type { LogFlags } from "./log.ts";

export interface Flags extends LogFlags {
  host: string;
  port: number;
  community: string;
  terminals: number;
  shelves: number;
  full?: boolean;
  seed: number;
  timeZone: string;
  still?: boolean;
  badImage?: string;
  trapTo?: Address[];
  mib?: string[];
  module?: string[];
  rows?: number;
  replay?: string;
}

export function startSimulatedAgent(flags: Flags, log: Logger): Promise<Pick<Agent, "port" | "close">> {
  if (flags.replay !== undefined) return simulateCapture(flags.replay, flags, log);
  if (flags.mib) return simulateMibs(flags.mib, flags, log);
  return startSimulator({ ...flags, lively: !flags.still, trapTarget: flags.trapTo });
}

function simulateCapture(path: string, flags: Flags, log: Logger): Promise<Agent> {
  const recording = readCapture(path, recordedCommands);
  for (const remark of recording.remarks) log.info({ remark }, "The capture says");
  return startReplay(recording, recordedCommands, flags);
}

function simulateMibs(paths: string[], flags: Flags, log: Logger): Promise<Agent> {
  const { modules, warnings } = loadMibs(paths, flags.module);
  for (const warning of warnings) log.warn(textOfWarning(warning));
  return startMibSimulator(modules, flags);
}
