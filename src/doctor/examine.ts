// One device's checks, in their order.
import type { DeviceConfig } from "../config/device.ts";
import { GatewayError, SetupError } from "../errors.ts";
import type { LineSurroundings } from "../fleet/device-connection.ts";
import { systemClock, agentTerminal } from "../umc1000/protocol/objects/system.ts";
import { readObjects } from "../snmp/objects.ts";
import { clockAndZone, weekday } from "../umc1000/doctor/checks/clock.ts";
import { checkContact } from "./checks/contact.ts";
import { activeTerminals, byteOrder, dumpCheck } from "../umc1000/doctor/checks/dumps.ts";
import { binTime, layoutFit, measurements, versionOctet } from "../umc1000/doctor/checks/measurements.ts";
import { messageSize } from "./checks/message-size.ts";
import { alarmIndex, alarmTime, cardTypes, historyByteOrder } from "../umc1000/doctor/checks/records.ts";
import { sequenceNumbers } from "../umc1000/doctor/checks/sequence-numbers.ts";
import { commandTable, fragmentNumbering, fragmentRepeat, transactionEnd } from "../umc1000/doctor/checks/transactions.ts";
import { Examination, type Check } from "../umc1000/doctor/examination.ts";
import { dumpedTables } from "../umc1000/doctor/plain-rows.ts";
import { ok, problem, REPORT_IT, STOPS_THE_START, untested, type Finding, type Verdict } from "./report.ts";
import { attempt, visiting, watchForRestart, type Visit } from "./device-reader.ts";

const given =
  (verdict: Verdict): Check =>
  () =>
    Promise.resolve(verdict);

const isUmc1000: Check = async ({ visit }) => {
  const found = await readObjects<unknown>(visit.agent.link, [{ object: systemClock }, { object: agentTerminal }]);
  if (found.some((value) => value !== null)) return ok("It has the UMC1000's objects");
  const advice = "Check the host, and that the community may see them. For other equipment, set kind: snmp";
  return problem("It has none of the UMC1000's objects", advice);
};

const dumpChecks = dumpedTables.flatMap((table): [string, Check][] => [
  [`dump-${table.dump.table}`, dumpCheck(table, false)],
  ...(table.dump.byTerminal ? [[`dump-${table.dump.table}-terminal`, dumpCheck(table, true)] as [string, Check]] : []),
]);

const checksByKind: Record<DeviceConfig["kind"], Record<string, Check>> = {
  snmp: {
    "message-size": messageSize,
    clock: given(untested("The gateway reads no clock on this kind of device", "Nothing: its timeZone is not used")),
  },
  umc1000: {
    kind: isUmc1000,
    "message-size": messageSize,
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
  },
};

export async function examine(
  config: DeviceConfig,
  around: LineSurroundings,
  progress: (step: string) => void,
): Promise<Finding[]> {
  progress("contact");
  const findings = await checkContact(config, around);
  let isWhole = false;
  try {
    if (!findings.some(({ status }) => status === "problem")) {
      isWhole = await visiting(config, around, (visit) => runChecks(visit, findings, progress));
    }
  } catch (error) {
    if (!(error instanceof GatewayError)) throw error;
    const advice = "Look for loss on the network, or raise timeoutMs and retries";
    findings.push({ check: "steadiness", ...problem(`The agent stopped answering. ${error.message}`, advice) });
  }
  if (isWhole) return findings;
  const left = Object.keys(checksByKind[config.kind]).filter((name) => !findings.some(({ check }) => check === name));
  return [
    ...findings,
    { check: "others", ...untested(`Not run: ${left.join(", ")}`, "Mend the problem, and run again") },
  ];
}

/** Gives whether all were run. */
async function runChecks(visit: Visit, findings: Finding[], progress: (step: string) => void): Promise<boolean> {
  const restarted = await watchForRestart(visit);
  const exam = new Examination(visit);
  const checks = Object.entries(checksByKind[visit.config.kind]);
  for (const [at, [check, run]] of checks.entries()) {
    progress(`${at + 1}/${checks.length} ${check}`);
    const verdict = await verdictOf(exam, run);
    findings.push({ check, ...verdict });
    if (run === isUmc1000 && verdict.status === "problem") return false;
  }
  const steadiness = !restarted
    ? untested("The agent has no sysUpTime, so a restart cannot be seen", "Nothing: the gateway's copies then only age")
    : (await restarted())
      ? problem("The agent restarted meanwhile, which may have spoilt other findings", "Find out why, and run again")
      : ok("The agent stayed up");
  findings.push({ check: "steadiness", ...steadiness });
  return true;
}

async function verdictOf(exam: Examination, check: Check): Promise<Verdict> {
  try {
    const verdict = await attempt(exam.visit, () => check(exam));
    if (!(verdict instanceof GatewayError)) return verdict;
    if (verdict.code === "LIMIT_EXCEEDED") return problem(verdict.message, "Raise that limit");
    return problem(verdict.message, REPORT_IT);
  } catch (error) {
    if (error instanceof SetupError) return problem(error.message, STOPS_THE_START);
    throw error;
  }
}
