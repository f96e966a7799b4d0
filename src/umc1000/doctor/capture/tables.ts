// A UMC1000's scalars and plain tables.
import type { Recordable, Recorder } from "../../../doctor/capture/recorder.ts";
import { GatewayError, orError } from "../../../errors.ts";
import { isValue } from "../../../simulator/replay/recording.ts";
import type { MibObject } from "../../protocol/object.ts";
import { alarmDetails, alarmTl1 } from "../../protocol/objects/alarms.ts";
import { autonomousEvent, thresholdCrossing } from "../../protocol/objects/histories.ts";
import { pluginColumns, shelfColumns } from "../../protocol/objects/inventory.ts";
import { provisioningTables, type ProvisioningTable } from "../../protocol/objects/provisioning.ts";
import { alarmSequence, sequences } from "../../protocol/objects/sequences.ts";
import { berColumns, settings, snmpSettings } from "../../protocol/objects/settings.ts";
import { agentFeatures, agentTerminal, cpuFeatures, mibVersion, systemClock } from "../../protocol/objects/system.ts";
import { TERMINAL_NUMBERS } from "../../protocol/place.ts";
import { needsWalk } from "../../protocol/read-provisioning.ts";
import { pluginTable, shelfTable } from "../../protocol/tables.ts";
import { alarmOccurrence, alarmTableSequence, alarmTerminal, traps } from "../../protocol/traps.ts";
import { dumpedTables, isSafeToWalk } from "../plain-rows.ts";

const eachTerminal = TERMINAL_NUMBERS.map((terminal) => [terminal]);
const extended = new Map<unknown, Recordable[]>([
  [shelfTable, Object.values(shelfColumns)],
  [pluginTable, Object.values(pluginColumns)],
]);
const histories = [traps.shelves, traps.plugins, traps.terminalSpans, traps.shelfSpans].flatMap(
  ({ history }) => history ?? [],
);

/** The recorded instances that can be decoded. */
export function recorded<T>(recorder: Recorder, object: MibObject<T>): { index: number[]; value: T }[] {
  return recorder.entriesOf(object).flatMap(({ index, outcome }) => {
    const value = isValue(outcome) ? orError(() => object.decode(outcome)) : undefined;
    return value === undefined || value instanceof GatewayError ? [] : [{ index, value }];
  });
}

export async function recordTables(recorder: Recorder, progress: (step: string) => void): Promise<void> {
  progress("scalars");
  await recorder.scalars([
    ...[systemClock, cpuFeatures, agentFeatures, mibVersion, agentTerminal, alarmTableSequence],
    ...[sequences, settings, snmpSettings].flatMap((group) => Object.values<Recordable>(group)),
  ]);
  for (const table of dumpedTables) {
    progress(table.name);
    const others = [...Object.values(table.columns), ...(extended.get(table) ?? [])] as Recordable[];
    const sideBySide = table.index.length > 1 && !table.bordersOnDanger;
    const hasRows = await recorder.orGap([table], () => isSafeToWalk(recorder.reader, table));
    await recordRows(recorder, hasRows, table.first, others, sideBySide ? eachTerminal : undefined);
  }
  progress("alarms and histories");
  await recordRows(recorder, true, alarmDetails, [alarmTerminal, alarmOccurrence, alarmTl1], eachTerminal);
  await recorder.columns([
    alarmSequence,
    ...Object.values(berColumns),
    ...histories,
    thresholdCrossing,
    autonomousEvent,
  ]);

  for (const [name, table] of Object.entries<ProvisioningTable>(provisioningTables)) {
    if (!recorder.wants(table.data)) continue;
    progress(`provisioning ${name}`);
    const hasRows = await recorder.orGap([table.data], () =>
      recorder.reader.connection.run((agent) => needsWalk(agent, table)),
    );
    await recordRows(recorder, hasRows, table.index, [table.data]);
  }
  // On an agent with no dump, this row is what lets the gateway list the cross-connects.
  const latest = recorded(recorder, sequences.crossConnects).map(({ value }) => [value >>> 0]);
  await recorder.cells("some", [traps.crossConnects.history ?? []].flat(), latest);
}

/** Walks only the first column, whose end is safe, and GETs the others. `hasRows` is undefined where nobody knows. */
async function recordRows(
  recorder: Recorder,
  hasRows: boolean | undefined,
  first: Recordable,
  others: Recordable[],
  parts?: number[][],
): Promise<void> {
  if (hasRows === undefined) return;
  await (hasRows ? recorder.columns([first], parts) : recorder.cells("all", [first], []));
  const indexes = recorder.entriesOf(first).map(({ index }) => index);
  await recorder.cells(recorder.blocks.get(first.oid)?.kind === "all" ? "all" : "some", others, indexes);
}
