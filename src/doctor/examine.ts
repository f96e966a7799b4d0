// Runs one device's checks.
import type { DeviceConfig } from "../config/device.ts";
import { GatewayError, SetupError } from "../errors.ts";
import type { ConnectionServices } from "../fleet/device-connection.ts";
import { checkContact } from "./checks/contact.ts";
import { habitsOf } from "./checks/habits.ts";
import { attempt, watchForRestart, withReader, type DeviceReader } from "./device-reader.ts";
import { KIND_CHECK, type Check } from "./family-doctor.ts";
import { ok, problem, REPORT_IT, STOPS_THE_START, untested, type Finding, type Verdict } from "./report.ts";

export async function examine(
  config: DeviceConfig,
  checks: Record<string, Check>,
  services: ConnectionServices,
  progress: (step: string) => void,
): Promise<Finding[]> {
  progress("contact");
  const findings = await checkContact(config, services);
  let isWhole = false;
  try {
    if (!findings.some(({ status }) => status === "problem")) {
      isWhole = await withReader(config, services, (reader) =>
        runChecks(reader, Object.entries(checks), findings, progress),
      );
    }
  } catch (error) {
    if (!(error instanceof GatewayError)) throw error;
    const advice = "Look for loss on the network, or raise timeoutMs and retries";
    findings.push({ check: "steadiness", ...problem(`The agent stopped answering. ${error.message}`, advice) });
  }
  if (isWhole) return findings;
  const left = Object.keys(checks).filter((name) => !findings.some(({ check }) => check === name));
  return [
    ...findings,
    { check: "others", ...untested(`Not run: ${left.join(", ")}`, "Mend the problem, and run again") },
  ];
}

/** Gives whether all were run. */
async function runChecks(
  reader: DeviceReader,
  checks: [string, Check][],
  findings: Finding[],
  progress: (step: string) => void,
): Promise<boolean> {
  const restarted = await watchForRestart(reader);
  for (const [at, [check, run]] of checks.entries()) {
    progress(`${at + 1}/${checks.length} ${check}`);
    const verdict = await verdictOf(reader, run);
    findings.push({ check, ...verdict });
    if (check === KIND_CHECK && verdict.status === "problem") return false;
  }
  findings.push(...habitsOf(reader.agent.link.traits));
  const steadiness = !restarted
    ? untested("The agent has no sysUpTime, so a restart cannot be seen", "Nothing: the gateway's copies then only age")
    : (await restarted())
      ? problem("The agent restarted meanwhile, which may have spoilt other findings", "Find out why, and run again")
      : ok("The agent stayed up");
  findings.push({ check: "steadiness", ...steadiness });
  return true;
}

async function verdictOf(reader: DeviceReader, check: Check): Promise<Verdict> {
  try {
    const verdict = await attempt(reader, () => check(reader));
    if (!(verdict instanceof GatewayError)) return verdict;
    if (verdict.code === "LIMIT_EXCEEDED") return problem(verdict.message, "Raise that limit");
    return problem(verdict.message, REPORT_IT);
  } catch (error) {
    if (error instanceof SetupError) return problem(error.message, STOPS_THE_START);
    throw error;
  }
}
