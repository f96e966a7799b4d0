// Sends one planned change, and works out what came of it.
import { GatewayError, messageOf } from "../../errors.ts";
import type { Agent } from "../../umc/agent.ts";
import type { DeviceView } from "../device-view.ts";
import type { Plan, Verdict } from "./change.ts";
import { isMet } from "./expectation.ts";

/** Whether the device shows the change now. Undefined where there is no way to look. */
export async function shows(system: DeviceView, { readBack, awaits }: Plan): Promise<boolean | undefined> {
  return awaits ? isMet(system, awaits) : readBack?.(system);
}

/** Never throws: once the intent is recorded, every way out is an outcome. */
export async function send(agent: Agent, plan: Plan, wentOut: () => boolean): Promise<Verdict> {
  try {
    return await plan.request.send(agent);
  } catch (error) {
    if (!(error instanceof GatewayError)) agent.log.error({ err: error }, "Unexpected error");
    const reason = error instanceof GatewayError ? messageOf(error) : "Unexpected error";
    if (!wentOut()) return { outcome: "FAILED", message: `Nothing was sent. ${reason}` };
    return { outcome: "UNKNOWN", message: `${reason}. The change may have happened, and is not sent again` };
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
