// The collected bins that a card would still give as they are, so that `pmBins` need not ask it.
import { crc32 } from "node:zlib";
import { orNothing } from "../../../errors.ts";
import type { DeviceView, Planner } from "../../../fleet/device-view.ts";
import { uptimeSeconds } from "../../../fleet/identity.ts";
import { readObject } from "../../../fleet/objects.ts";
import { MAY_HAVE_HAPPENED } from "../../../store/operation-log.ts";
import { decodeBinRow, type BinRow } from "../../protocol/bin-row.ts";
import type { BinType } from "../../protocol/commands/measurements.ts";
import type { Plugin } from "../plugins.ts";
import { binSequences } from "./bin-reads.ts";

/** The mark of an agent that lacks a number, which proves nothing. */
const NO_MARK = 0;

/** The changes that drop the cache's copies of bins. Those are in memory, so the audit trail stands in for them here. */
// prettier-ignore
const DROPPING_BINS = [
  "clearPmBins", "clearPmAttributes", "setClock", "deleteEquipment", "renumberTerminal", "clearAgentCache", "activateAco",
  "sendInternalMessage", "setGenericRecord", "deleteGenericRecord", "setObjects",
];

/** A row is current if it has this mark, and was read after this moment. */
export interface BinProof {
  mark: number;
  since: number;
}

/** It stays the same while no card is replaced and the clock is not set. */
export async function binMarkOf(system: DeviceView): Promise<number> {
  const numbers = await Promise.all(binSequences.map(async (object) => readObject(system, { object }))).catch(
    orNothing,
  );
  return !numbers || numbers.includes(null) ? NO_MARK : crc32(numbers.join());
}

const lastDrop: Planner<"all", number> = {
  id: (key) => key,
  async plan({ name, context }) {
    const search = { devices: new Set([name]), kinds: DROPPING_BINS, limit: 1 };
    const [latest] = await context.history().operations.search({ ...search, outcomes: MAY_HAVE_HAPPENED });
    return [latest ? (latest.finishedAt ?? Infinity) : 0];
  },
};

/** Asked in the same tick as the clock, it costs no round trip of its own. Undefined where nothing can be proved. */
export async function binProofOf(system: DeviceView): Promise<BinProof | undefined> {
  const found = await Promise.all([binMarkOf(system), uptimeSeconds(system), system.plan(lastDrop, "all")]).catch(
    orNothing,
  );
  const [mark, uptime, droppedAt = 0] = found ?? [];
  if (!mark || uptime == null) return undefined;
  // The numbers start again when the agent does.
  return { mark, since: Math.max(system.clock.now() - uptime * 1000, droppedAt) };
}

/** By their starts. With the database away there are none, and the card is asked. */
export async function provedBins(
  { system, terminal, shelf, slot, type: pluginType }: Plugin,
  type: BinType,
  starts: readonly number[],
  { mark, since }: BinProof,
): Promise<Map<number, BinRow>> {
  const series = { device: system.name, terminal, shelf, slot, type };
  const range = { from: Math.min(...starts), to: Math.max(...starts) + 1 };
  const rows = await system.context
    .history()
    .bins.read(series, range)
    .then((found) => found.map(({ start, records }) => [start, decodeBinRow(records)] as const))
    .catch(orNothing);
  return new Map(rows?.filter(([, row]) => row.mark === mark && row.readAt > since && row.pluginType === pluginType));
}
