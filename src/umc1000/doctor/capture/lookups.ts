// What a UMC1000 gives only when asked by key, or by a command.
import { outcomeOf, type Recorder } from "../../../doctor/capture/recorder.ts";
import { GatewayError, orError } from "../../../errors.ts";
import type { Entry } from "../../../simulator/replay/recording.ts";
import { portsOf } from "../../protocol/card-types.ts";
import { decode } from "../../protocol/codec.ts";
import { getActiveTerminals, getDatabaseDumpPort } from "../../protocol/commands/agent.ts";
import { getTraffic } from "../../protocol/commands/measurements.ts";
import { alarmDetails, alarmRecord, alarmText, type AlarmRecord } from "../../protocol/objects/alarms.ts";
import { pluginName } from "../../protocol/objects/inventory.ts";
import * as provisioning from "../../protocol/objects/provisioning.ts";
import { systemClock } from "../../protocol/objects/system.ts";
import { isPlace, slotIndex, TERMINAL_NUMBERS } from "../../protocol/place.ts";
import { linkTable, pluginType, terminalStatusTable, type PluginRow } from "../../protocol/tables.ts";
import { instantOf } from "../../protocol/wall-clock.ts";
import { cardTypeOf } from "../../reads/card-types.ts";
import { dumpedTables } from "../plain-rows.ts";
import { askAll, sampleCards, samplesOf } from "../samples.ts";
import { transcribe, type Transcript } from "../transcript.ts";
import { recorded } from "./tables.ts";

/** Most are not set, and in SNMPv1 each of those takes a round trip of its own. */
const MOST_ALARM_STRINGS = 1000;

export async function recordLookups(recorder: Recorder, progress: (step: string) => void): Promise<void> {
  const { reader } = recorder;
  const plugins = recorded(recorder, pluginType)
    .map(({ index: [terminal = 0, shelf = 0, slot = 0], value: type }) => ({ terminal, shelf, slot, type }))
    .filter((plugin) => plugin.type >= 0 && isPlace(plugin));
  const alarms = recorded(recorder, alarmDetails).flatMap(({ value }) => {
    const alarm = orError(() => decode(alarmRecord, value));
    return alarm instanceof GatewayError ? [] : [alarm];
  });
  progress("names");
  const types = [...plugins.map(({ type }) => [type]), ...alarms.map((alarm) => [alarm.pluginType])];
  await recorder.cells("some", [pluginName], types);
  await recorder.cells(
    "some",
    [alarmText],
    alarms.map(({ number }) => [number]),
  );
  progress("the cards' provisioning");
  await recordCardRecords(recorder, plugins, alarms);
  progress("dumps and traffic");
  await recordSystemCommands(recorder);

  progress("measurements");
  const [shown] = recorded(recorder, systemClock);
  const now = shown ? instantOf(shown.value, reader.config.timeZone, reader.clock.now()) : null;
  const [a, b] = recorder.entriesOf(linkTable.first)[0]?.index ?? [];
  const link = a && b && [a, b].every((end) => TERMINAL_NUMBERS.includes(end)) ? { a, b } : undefined;
  const cards = await recorder.orGap([{ name: "Every measurement" }], () => sampleCards(reader, plugins));
  for (const { label, transcript } of await askAll(samplesOf(reader, cards ?? [], link, now))) {
    recordCommand(recorder, label, transcript);
  }
}

async function recordCardRecords(recorder: Recorder, plugins: PluginRow[], alarms: AlarmRecord[]): Promise<void> {
  const { reader } = recorder;
  const { pluginProvisioning, defaultPluginProvisioning, tl1Interface, alarmString } = provisioning;
  const cards = plugins.map((plugin) => [...slotIndex(plugin), plugin.type]);
  await recorder.cells("some", [pluginProvisioning, defaultPluginProvisioning], cards);

  const interfaces = plugins
    .filter(({ type }) => cardTypeOf(reader, type)?.can.includes("tl1Interfaces"))
    .flatMap((plugin) =>
      Array.from({ length: provisioning.MAX_TL1_INTERFACES }, (_, at) => [...slotIndex(plugin), at + 1]),
    );
  await recorder.cells("some", [tl1Interface], interfaces);

  const alarmed = new Set(alarms.map(({ location }) => [location?.terminal, location?.shelf, location?.slot].join()));
  const rank = (plugin: PluginRow): number => (alarmed.has(slotIndex(plugin).join()) ? 0 : 1);
  const strings = plugins
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((plugin) => {
      const type = cardTypeOf(reader, plugin.type);
      const facilities = [provisioning.NO_FACILITY, ...(type ? portsOf(type) : [])];
      return facilities.map((facility) => [...slotIndex(plugin), facility, plugin.type]);
    });
  await recorder.cells("some", [alarmString], strings.slice(0, MOST_ALARM_STRINGS));
  if (strings.length > MOST_ALARM_STRINGS) {
    recorder.gaps.add(
      `Only ${MOST_ALARM_STRINGS} of ${strings.length} alarm strings were looked up, alarmed cards first`,
    );
  }
}

/** Not command 2, which may send a trap. */
async function recordSystemCommands(recorder: Recorder): Promise<void> {
  const { reader } = recorder;
  const present = new Set(recorder.entriesOf(terminalStatusTable.first).map(({ index }) => index[0]));
  const terminals = [0, ...TERMINAL_NUMBERS.filter((terminal) => present.has(terminal))];
  const whose = (terminal: number): string => (terminal ? ` of terminal ${terminal}` : "");
  const tables = Object.values<provisioning.ProvisioningTable>(provisioning.provisioningTables);

  for (const dump of [...dumpedTables.map(({ dump }) => dump), ...tables.flatMap(({ dump }) => dump ?? [])]) {
    for (const terminal of dump.byTerminal ? terminals : [0]) {
      recordCommand(recorder, `dump ${dump.table}${whose(terminal)}`, await transcribe(reader, dump, { terminal }));
    }
  }
  for (const terminal of terminals) {
    recordCommand(recorder, `traffic${whose(terminal)}`, await transcribe(reader, getTraffic, { terminal }));
  }
  recordCommand(recorder, "active terminals", await transcribe(reader, getActiveTerminals, {}));
  recordCommand(recorder, "database dump port", await transcribe(reader, getDatabaseDumpPort, {}));
}

function recordCommand(recorder: Recorder, label: string, { oid, fragments, end }: Transcript): void {
  const entries = fragments.map(({ number, data }): Entry => {
    return { index: [number], outcome: { type: "octets", value: data } };
  });
  if (end === "unknown") entries.push({ index: [0], outcome: { type: "absent" } });
  if (end instanceof GatewayError) {
    const last = fragments.at(-1);
    entries.push({ index: [last ? last.number + 1 : 0], outcome: outcomeOf(end) });
    if (!end.details.status) recorder.gaps.add(`${label} is not whole. ${end.message}`);
  }
  recorder.keep("command", { name: label, oid }, entries);
}
