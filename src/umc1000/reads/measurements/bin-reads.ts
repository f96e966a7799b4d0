// The cheapest transactions for the bins that one tick asks of a system.
import type { CachedResource } from "../../../fleet/cache/resource.ts";
import type { Planner } from "../../../fleet/device-view.ts";
import type { Period } from "../../protocol/bins.ts";
import { portsOf, type CardType } from "../../protocol/card-types.ts";
import { ALL_PORTS, getPmBin, type BinType, type CardFamily } from "../../protocol/commands/measurements.ts";
import { sequences } from "../../protocol/objects/sequences.ts";
import { slotLabel, type SlotPlace } from "../../protocol/place.ts";
import type { Plugin } from "../plugins.ts";
import { numbersOf } from "../tables.ts";
import { cardOf } from "./cards.ts";
import { askOf, commandResource } from "./commands.ts";
import { cpuRecord, statedPort, type CpuRecord } from "./cpu-record.ts";
import { requirePassed } from "./device-time.ts";

/** One period's bins on one card. */
export interface CardBin {
  plugin: Plugin;
  card: CardType & { family: CardFamily };
  type: BinType;
  period: Period;
  finished: boolean;
  /** Whether it is the collector that asks. */
  collecting?: boolean;
}

type PortBin = CardBin & { port: number };

/** The topic that drops every copy of one card's bins. */
export function pmBinsTopic(place: SlotPlace): string {
  return `pmBins/${slotLabel(place)}`;
}

// A copy of a bin that was still running has another id than the finished bin, so it can never pass for that.
const cardBinId = ({ plugin, type, period, finished }: CardBin): string =>
  `${pmBinsTopic(plugin)}/${plugin.type}/${type}/${period.seconds}/${finished ? "finished" : "running"}`;
const portBinId = (bin: PortBin): string => `${cardBinId(bin)}/${bin.port}`;

// Setting the clock moves the settings' number. A clock that is set back fills finished bins again.
export const binSequences = [sequences.plugins, sequences.aco, sequences.settings];
const binNumbers = numbersOf(...binSequences);

const transactions = commandResource<PortBin, string[]>(
  {
    id: portBinId,
    topic: ({ plugin }) => pmBinsTopic(plugin),
    provedBy: ({ finished }) => (finished ? binNumbers : undefined),
    lasts: (records) => records.length > 0,
  },
  (agent, { plugin, card: { family, ports }, type, period, port }) =>
    askOf(getPmBin, { ...cardOf(plugin), port, ports, family, binType: type, time: period.seconds }).run(agent),
);

const bins: CachedResource<PortBin, string[]> = {
  ...transactions,
  async read(agent, keys) {
    const latest = keys.filter(({ finished }) => finished).sort((a, b) => b.period.end - a.period.end)[0];
    if (latest) await requirePassed(latest.plugin.system, agent.link, latest.period.end);
    return transactions.read(agent, keys);
  },
};

/** The collector's bins are kept in the database, and would soon fill the memory. */
const uncopiedBins = { ...bins, transient: true };
const resourceFor = ({ collecting }: CardBin): typeof bins => (collecting ? uncopiedBins : bins);

export function recordsIn({ plugin, type }: CardBin, raws: string[]): CpuRecord[] {
  return raws.map((raw) => cpuRecord(plugin.system, { kind: "pmBin", pluginType: plugin.type, binType: type }, raw));
}

async function readPort(bin: PortBin): Promise<CpuRecord[]> {
  const { system } = bin.plugin;
  const records = recordsIn(bin, await system.read(resourceFor(bin), bin));
  if (records.length === 1 || (bin.type === "ALL_15_MIN" && records.length > 0)) return records;
  throw system.error("BAD_DEVICE_DATA", `The agent answered with ${records.length} records for one bin of one port`);
}

/** The records of an answer for all ports, by port. Empty where it is not certain which is whose. */
function byPort(bin: CardBin, raws: string[]): Map<number, CpuRecord> {
  const [records, ports] = [recordsIn(bin, raws), portsOf(bin.card)];
  const positions = records.length === ports.length ? ports : [];
  const found = new Map(records.map((record, at) => [statedPort(record) ?? positions[at] ?? NaN, record]));
  const certain = found.size === records.length && [...found.keys()].every((port) => ports.includes(port));
  return certain ? found : new Map<number, CpuRecord>();
}

/** What one transaction for all ports gives, if a copy of it is at hand or it is the cheaper way. */
async function readTogether(bin: CardBin, ports: number[]): Promise<Map<number, CpuRecord> | undefined> {
  // Only ADSL cards take 0 for all ports, and nothing shows where one port's share of all bins ends.
  if (bin.card.family !== "adsl" || bin.type === "ALL_15_MIN") return undefined;
  const { system } = bin.plugin;
  const all = { ...bin, port: ALL_PORTS };
  const held = system.peek(bins, all);
  if (held) return byPort(bin, held.value);
  const lacking = ports.filter((port) => !system.peek(bins, { ...bin, port }));
  return lacking.length > 1 ? byPort(bin, await system.read(resourceFor(bin), all)) : undefined;
}

/** A port's records for one period: one, but for ALL_15_MIN. */
export const binPlanner: Planner<PortBin, CpuRecord[]> = {
  id: portBinId,
  plan(_, asked) {
    const ports = new Map<string, number[]>();
    for (const bin of asked) ports.set(cardBinId(bin), [...(ports.get(cardBinId(bin)) ?? []), bin.port]);
    const together = new Map<string, ReturnType<typeof readTogether>>();
    const read = async (bin: PortBin): Promise<CpuRecord[]> => {
      const id = cardBinId(bin);
      if (!together.has(id)) together.set(id, readTogether(bin, ports.get(id) ?? []));
      const record = (await together.get(id))?.get(bin.port);
      return record ? [record] : readPort(bin);
    };
    return Promise.all(asked.map((bin) => read(bin).catch((error: Error) => error)));
  },
};
