// A UMC1000's checks, in their order.
import { messageSize } from "../../doctor/checks/message-size.ts";
import { given, KIND_CHECK, type Check } from "../../doctor/family-doctor.ts";
import { ok, problem, untested } from "../../doctor/report.ts";
import { readObjects } from "../../snmp/objects.ts";
import { agentTerminal, systemClock } from "../protocol/objects/system.ts";
import { clockAndZone, weekday } from "./checks/clock.ts";
import { activeTerminals, byteOrder, dumpCheck } from "./checks/dumps.ts";
import { binTime, layoutFit, measurements, versionOctet } from "./checks/measurements.ts";
import { alarmIndex, alarmTime, cardTypes, historyByteOrder } from "./checks/records.ts";
import { sequenceNumbers } from "./checks/sequence-numbers.ts";
import { commandTable, fragmentNumbering, fragmentRepeat, transactionEnd } from "./checks/transactions.ts";
import { Examination, type SystemCheck } from "./examination.ts";
import { dumpedTables } from "./plain-rows.ts";

const isUmc1000: SystemCheck = async ({ reader }) => {
  const found = await readObjects<unknown>(reader.agent.link, [{ object: systemClock }, { object: agentTerminal }]);
  if (found.some((value) => value !== null)) return ok("It has the UMC1000's objects");
  const advice = "Check the host, and that the community may see them. For other equipment, set kind: snmp";
  return problem("It has none of the UMC1000's objects", advice);
};

const dumpChecks = dumpedTables.flatMap((table): [string, SystemCheck][] => [
  [`dump-${table.dump.table}`, dumpCheck(table, false)],
  ...(table.dump.byTerminal
    ? [[`dump-${table.dump.table}-terminal`, dumpCheck(table, true)] as [string, SystemCheck]]
    : []),
]);

const inOrder: Record<string, SystemCheck> = {
  [KIND_CHECK]: isUmc1000,
  "message-size": ({ reader }) => messageSize(reader),
  clock: clockAndZone,
  weekday,
  "sequence-numbers": sequenceNumbers,
  "command-table": commandTable,
  "fragment-numbering": fragmentNumbering,
  "fragment-repeat": fragmentRepeat,
  "transaction-end": transactionEnd,
  ...Object.fromEntries(dumpChecks),
  "command-3": activeTerminals,
  "byte-order": byteOrder,
  "history-byte-order": historyByteOrder,
  "alarm-index": alarmIndex,
  "alarm-time": alarmTime,
  "card-types": cardTypes,
  "version-octet": versionOctet,
  measurements,
  "bin-time": binTime,
  layout: layoutFit,
  changes: given(
    untested(
      "Only a change shows the result codes, the replies to changes, command 5's length, icards and restricted access",
      "Try each kind of mutation first on equipment that carries no calls",
    ),
  ),
  traps: given(untested("Traps, the diagnostics' among them, are not provoked", "Watch a subscription for them")),
  meanings: given(
    untested(
      "No read shows what the zone octet, a hardware version or a time in a repeated hour means",
      "Compare a card's hardwareVersion with its label",
    ),
  ),
};

/** For one device. They share what they read. */
export function checks(): Record<string, Check> {
  let exam: Examination | undefined;
  const sharing =
    (check: SystemCheck): Check =>
    (reader) =>
      check((exam ??= new Examination(reader)));
  return Object.fromEntries(Object.entries(inOrder).map(([name, check]) => [name, sharing(check)]));
}
