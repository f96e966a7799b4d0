import type { Traits } from "../../snmp/link.ts";
import { counted, note, type Finding } from "../report.ts";

/** What the other checks have taught the session, as a gateway's own reads would. Nothing is sent. */
export function habitsOf({ idBits, objects }: Traits): Finding[] {
  const findings: Finding[] = [];
  if (idBits !== undefined) {
    const message = `The agent sends back only ${idBits} bits of a request id`;
    findings.push({ check: "request-id", ...note(message, "Nothing: the gateway knows its replies by those") });
  }
  if (objects < Infinity) {
    const message = `The agent takes ${counted(objects, "object")} in a request, and fails on more`;
    const advice = "Nothing: the gateway asks for no more at a time. Reads take more round trips";
    findings.push({ check: "objects-per-request", ...note(message, advice) });
  }
  return findings;
}
