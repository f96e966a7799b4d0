import type { WebhookStatus } from "../../store/database/webhook-places.ts";
import { counted, note, ok, problem, type Finding, type Verdict } from "../report.ts";

/** A running gateway has posted an event, or has failed to, long before this. */
const OVERDUE_MS = 300_000;

/** It posts nothing, and tells what the gateways have recorded. */
export function checkWebhooks(names: readonly string[], statuses: readonly WebhookStatus[], now: number): Finding[] {
  return names.map((name) => {
    const status = statuses.find((one) => one.name === name);
    const verdict = status
      ? verdictOn(status, now)
      : note("It has no place in the database yet", "It begins when a gateway starts, if that has a lasting database");
    return { check: "webhook", ...verdict, message: `${name}: ${verdict.message}` };
  });
}

function verdictOn({ backlog, oldestAt, failures, lastFailure }: WebhookStatus, now: number): Verdict {
  const waitedMs = Math.max(0, now - (oldestAt ?? now));
  const waiting =
    backlog === 0
      ? "It has no backlog"
      : `It has a backlog of ${counted(backlog, "event")}, the oldest from ${counted(Math.round(waitedMs / 1000), "second")} ago`;
  const failed =
    lastFailure && `Its last failure was at ${new Date(lastFailure.at).toISOString()}: ${lastFailure.reason}`;
  const message = failed ? `${waiting}. ${failed}` : waiting;
  if (failures > 0) {
    return problem(message, "Check the receiver, and the webhook's url and secret. The gateway goes on trying");
  }
  if (waitedMs < OVERDUE_MS) return ok(message);
  return note(message, "Check that a gateway is running, and that the receiver keeps up");
}
