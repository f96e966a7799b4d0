import { note, ok } from "../../../doctor/report.ts";
import { readObjects } from "../../../snmp/objects.ts";
import { histories } from "../../events/counted-changes.ts";
import { provisioningTables, type HistoryKind } from "../../events/kinds.ts";
import { alarmSequence, sequences } from "../../protocol/objects/sequences.ts";
import { terminalStatusTable } from "../../protocol/tables.ts";
import type { SystemCheck } from "../examination.ts";

const eventTypes: Record<HistoryKind, string> = {
  THRESHOLD_CROSSED: "ThresholdCrossed",
  AUTONOMOUS_EVENT: "AutonomousEvent",
};

export const sequenceNumbers: SystemCheck = async (exam) => {
  const terminals = await exam.rows(terminalStatusTable);
  const wanted = [
    ...Object.entries(sequences).map(([name, object]) => ({ name, object })),
    ...terminals.map(({ terminal }) => ({
      name: `terminal ${terminal}'s alarms`,
      object: alarmSequence,
      index: [terminal],
    })),
  ];
  const numbers = await readObjects(exam.reader.agent.link, wanted);
  const missing = wanted.filter((_, at) => typeof numbers[at] !== "number").map(({ name }) => name);
  if (missing.length === 0) return ok(`All ${wanted.length} sequence numbers exist`);

  const message = `There is no sequence number for ${missing.join(", ")}`;
  const reread = "the gateway reads those tables again after trustMs. Raise it to spare the device";
  const lost = eventsFoundBy(missing);
  if (lost.length === 0) return note(message, `Nothing: ${reread}`);
  return note(
    `${message}. These events will never come: ${lost.join(", ")}`,
    `Query for what those events would tell: ${reread}`,
  );
};

/** The events that only these numbers can bring. Any other table is compared at each poll. */
function eventsFoundBy(names: string[]): string[] {
  const tables = names.filter((name) => provisioningTables.some((table) => table === name));
  return [
    ...histories.filter(({ name }) => names.includes(name)).map(({ kind }) => eventTypes[kind]),
    ...(tables.length > 0 ? [`ProvisioningChanged for ${tables.join(", ")}`] : []),
  ];
}
