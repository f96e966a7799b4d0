// A few measurements of one card of each type. Commands 20 and 22 are left out: one octet from their reading forms
// lie a deletion and a protection switch, which is no risk to take with a firmware that nobody has tried.
import type { DeviceReader } from "../../doctor/device-reader.ts";
import { readObjects } from "../../snmp/objects.ts";
import { periodsUpTo, quarterHourAt } from "../protocol/bins.ts";
import { portsOf, type CardAbility, type CardType } from "../protocol/card-types.ts";
import { nameOf, pluginStatuses } from "../protocol/codes.ts";
import type { Command } from "../protocol/command.ts";
import * as commands from "../protocol/commands/measurements.ts";
import type { RecordOrigin } from "../protocol/layout.ts";
import { pluginColumns } from "../protocol/objects/inventory.ts";
import { slotIndex, slotLabel } from "../protocol/place.ts";
import type { LinkRow, PluginRow } from "../protocol/tables.ts";
import { working } from "../reads/card-state.ts";
import { cardTypeOf } from "../reads/card-types.ts";
import { transcribe, type Transcript } from "./transcript.ts";

/** How many cards of a type are looked at to find one that is working. */
const CANDIDATES = 16;
const QUARTER_HOURS = 4;

export interface Sample extends RecordOrigin {
  /** Such as "pmBin LINE_DAILY of 2-1-4". */
  label: string;
  card?: PluginRow;
  ports?: number;
  ask(): Promise<Transcript>;
}

export type Answered = Sample & { transcript: Transcript };

/** A working card of each type that has measurements. */
export async function sampleCards(reader: DeviceReader, plugins: readonly PluginRow[]): Promise<PluginRow[]> {
  const candidates = [...new Set(plugins.map(({ type }) => type))]
    .filter((type) => cardTypeOf(reader, type)?.ports)
    .flatMap((type) => plugins.filter((plugin) => plugin.type === type).slice(0, CANDIDATES));
  const statuses = await readObjects(
    reader.agent.link,
    candidates.map((plugin) => ({ object: pluginColumns.status, index: slotIndex(plugin) })),
  );
  return candidates
    .filter((_, at) => typeof statuses[at] === "number" && working.includes(nameOf(pluginStatuses, statuses[at])))
    .filter(({ type }, at, all) => all[at - 1]?.type !== type);
}

/** `now` is by the device's clock. Without it nothing that takes a time is asked. */
export function samplesOf(
  reader: DeviceReader,
  cards: PluginRow[],
  link: LinkRow | undefined,
  now: number | null,
): Sample[] {
  const samples = cards.flatMap((card) => [
    ...cardSamples(reader, card, cardTypeOf(reader, card.type) as CardType, now),
  ]);
  if (!link || now === null) return samples;
  const time = quarterHourAt(now, reader.config.timeZone).seconds;
  const argument = { version: 1, time, from: link.a, to: link.b, lookup: "EXACT" } as const;
  const ask = (): Promise<Transcript> => transcribe(reader, commands.getLinkStatistics, argument);
  return [...samples, { kind: "linkStatistics", label: `linkStatistics of ${link.a}-${link.b}`, ask }];
}

/** A card that stays silent is asked once, since each silence takes the agent's whole time-out. */
export async function askAll(samples: readonly Sample[]): Promise<Answered[]> {
  const answered: Answered[] = [];
  const silent = new Set<unknown>();
  for (const sample of samples) {
    if (silent.has(sample.card)) continue;
    const transcript = await sample.ask();
    const { end } = transcript;
    if (typeof end !== "string" && end.code === "DEVICE_UNREACHABLE") silent.add(sample.card);
    answered.push({ ...sample, transcript });
  }
  return answered;
}

function* cardSamples(reader: DeviceReader, card: PluginRow, type: CardType, now: number | null): Generator<Sample> {
  const { family, ports } = type;
  const [port = 1] = portsOf(type);
  const on = { ...card, pluginType: card.type, port };
  const can = (ability: CardAbility): boolean => type.can.includes(ability);
  const sample = <A>(origin: RecordOrigin, command: Command<"read", A, unknown>, argument: A): Sample => ({
    ...origin,
    pluginType: card.type,
    card,
    ports,
    label: `${[origin.kind, origin.binType].join(" ").trim()} of ${slotLabel(card)}`,
    ask: () => transcribe(reader, command, argument),
  });

  if (can("lineStatus")) yield sample({ kind: "adslLine" }, commands.getLineStatus, on);
  if (can("atmStatistics")) yield sample({ kind: "atmCounters" }, commands.getAtmStatistics, on);
  if (can("bitsPerTone")) yield sample({ kind: "bitsPerTone" }, commands.getBitsPerTone, on);
  if (can("dropTest")) yield sample({ kind: "dropTest" }, commands.getDropTestResults, { ...on, circuit: 1 });
  if (can("pmAttributes")) {
    const first = { ...on, attribute: 1 };
    yield sample({ kind: "pmAttribute" }, commands.getPmAttribute, { ...first, format: "UNCOMPRESSED" });
    yield sample({ kind: "compressedPmAttribute" }, commands.getPmAttribute, { ...first, format: "COMPRESSED" });
  }
  if (!family || now === null) return;
  for (const binType of type.bins) {
    const count = binType === "LINE_15_MIN" ? QUARTER_HOURS : 1;
    const together = family === "adsl" && binType !== "ALL_15_MIN";
    for (const one of together ? [commands.ALL_PORTS, port] : [port]) {
      for (const { seconds: time } of periodsUpTo(binType, now, count, reader.config.timeZone)) {
        const argument = { ...on, port: one, ports, family, binType, time };
        yield sample({ kind: "pmBin", binType }, commands.getPmBin, argument);
      }
    }
  }
}
