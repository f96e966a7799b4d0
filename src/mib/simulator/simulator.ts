import { systemClock } from "../../clock.ts";
import { startAgent, type Agent, type AgentOptions } from "../../simulator/agent.ts";
import { treeOf, type ObjectTree } from "../../simulator/object-tree.ts";
import { Random } from "../../simulator/random.ts";
import { childOf } from "../../snmp/oid.ts";
import { sysDescr, sysName, sysUpTime } from "../../snmp/system-group.ts";
import type { Module } from "../language/model.ts";
import { scalarBranch, tableBranches, type Sampler } from "./branches.ts";
import { DEFAULT_ROWS, sampleValue } from "./samples.ts";

const IF_NUMBER = "1.3.6.1.2.1.2.1.0";
/** How long the device has been up when the simulator starts. */
const UPTIME_MS = 86_400_000;

export interface MibSimulatorOptions extends AgentOptions {
  /** sysName. */
  name?: string;
  /** In each table, or in the tables named. One whose index allows fewer has fewer. */
  rows?: number | Record<string, number>;
}

/** A device with every object of these modules. The same seed gives the same values. */
export function mibTree(modules: readonly Module[], options: MibSimulatorOptions = {}): ObjectTree {
  const { seed = 1, clock = systemClock, name = "simulated", rows = DEFAULT_ROWS } = options;
  const countOf = (table: string): number => (typeof rows === "number" ? rows : (rows[table] ?? DEFAULT_ROWS));
  const startedAt = clock.now();
  const known = new Map<string, () => string | number>([
    [sysDescr, () => `A simulated device with ${modules.map((module) => module.name).join(", ")}`.slice(0, 255)],
    [sysName, () => name],
    [sysUpTime, () => Math.floor((UPTIME_MS + clock.now() - startedAt) / 10) % 2 ** 32],
    [IF_NUMBER, () => countOf("ifTable")],
  ]);
  const sample: Sampler = (object, index) => {
    const oid = childOf(object.oid, index);
    const seconds = Math.floor((clock.now() - startedAt) / 1000);
    return String(known.get(oid)?.() ?? sampleValue(object, new Random(seed, oid), seconds));
  };
  const branches = modules.flatMap(({ scalars, tables }) => [
    ...scalars.map((object) => scalarBranch(object, sample)),
    ...tables.flatMap((table) => tableBranches(table, countOf(table.name), sample)),
  ]);
  // Where two modules describe one object, the first is the older, whose values the later one also allows.
  return treeOf([...new Map(branches.toReversed().map((branch) => [branch.oid, branch])).values()]);
}

export function startMibSimulator(modules: readonly Module[], options: MibSimulatorOptions = {}): Promise<Agent> {
  return startAgent(mibTree(modules, options), options);
}
