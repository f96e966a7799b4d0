// What a reply and a read-back allow us to say of a change.
import type { Clock } from "../clock.ts";
import { GatewayError, messageOf } from "../errors.ts";
import { commandWaitMs, type Agent } from "../snmp/agent.ts";
import type { Plan, Verdict } from "./change.ts";

/** An error that takes this share of the agent's own time-out may be that time-out, since its timer is not ours. */
const NEARLY = 0.8;
const MAY_HAVE_HAPPENED = "The change may have happened, and is not sent again";

/** Never throws: once the intent is recorded, every way out is an outcome. */
export async function send(agent: Agent, plan: Plan<unknown>, clock: Clock, wentOut: () => boolean): Promise<Verdict> {
  const givesUpAt = clock.now() + commandWaitMs(agent.timeoutSeconds) * NEARLY;
  try {
    const verdict = await plan.request.send(agent);
    if (verdict.outcome !== "FAILED" || verdict.response || clock.now() < givesUpAt) return verdict;
    // An agent that has stopped waiting for a card has not stopped the card.
    return { outcome: "UNKNOWN", message: `${verdict.message}, perhaps at its own time-out. ${MAY_HAVE_HAPPENED}` };
  } catch (error) {
    if (!(error instanceof GatewayError)) agent.log.error({ err: error }, "Unexpected error");
    const reason = error instanceof GatewayError ? messageOf(error) : "Unexpected error";
    if (!wentOut()) return { outcome: "FAILED", message: `Nothing was sent. ${reason}` };
    return { outcome: "UNKNOWN", message: `${reason}. ${MAY_HAVE_HAPPENED}` };
  }
}

/** Weighs the reply against what the device showed before the change and after it. */
export function weigh(verdict: Verdict, before: boolean | undefined, after: boolean | undefined): Verdict {
  if (after && !before) return { ...verdict, outcome: "APPLIED", message: undefined };
  if (verdict.outcome === "APPLIED" && after === false) {
    return { ...verdict, outcome: "ACCEPTED", message: "The device reported success, but does not show the change" };
  }
  if (verdict.outcome !== "ACCEPTED") return verdict;
  return { message: "The device ran the command without error, but nothing has confirmed the change", ...verdict };
}
