// Who may read which operations.
import type { Operation } from "../store/operation-log.ts";
import { childOf } from "../snmp/oid.ts";
import { transactionNumber } from "../umc1000/protocol/command.ts";
import { internalMessage } from "../umc1000/protocol/commands/agent.ts";
import { canSee, hasRole, requireRole, type Caller } from "../fleet/access.ts";
import type { Inquiry } from "../fleet/read-context.ts";
import { operationId } from "./fingerprint.ts";
import { WITHHELD } from "../umc1000/changes/requests.ts";
import { sendInternalMessage } from "../umc1000/changes/agent.ts";

export type { Operation };

export function mayRead(caller: Caller, operation: Operation): boolean {
  return canSee(caller, operation.device) && (operation.callerId === caller.id || hasRole(caller, "operator"));
}

/** What was sent and answered. An internal message and its reply can hold anything, so they are for admins alone. */
export function exchangeOf(caller: Caller, operation: Operation): Pick<Operation, "request" | "response"> {
  if (operation.kind !== sendInternalMessage.kind || hasRole(caller, "admin")) return operation;
  return { request: [{ oid: childOf(transactionNumber.oid, [internalMessage.id]), value: WITHHELD }], response: [] };
}

/** If the operation awaits a confirmation, the device is asked for it. */
export async function findOperation({ fleet, caller }: Inquiry, id: string): Promise<Operation | null> {
  const operation = await fleet.around.store.operations.get(id);
  if (!operation || !canSee(caller, operation.device)) return null;
  if (!mayRead(caller, operation)) requireRole(caller, "operator", "read the audit trail");
  return fleet.pipeline.confirmer.look(operation);
}

export function ownOperation(inquiry: Inquiry, key: string): Promise<Operation | null> {
  return findOperation(inquiry, operationId(inquiry.caller, key));
}

/** Newest first. */
export async function auditTrail(
  { fleet, caller }: Inquiry,
  { device, before, limit }: { device?: string | null; before?: number; limit: number },
): Promise<Operation[]> {
  requireRole(caller, "operator", "read the audit trail");
  if (device != null && !canSee(caller, device)) return [];
  return fleet.around.store.operations.list({
    devices: device == null ? caller.devices : new Set([device]),
    before,
    limit,
  });
}
