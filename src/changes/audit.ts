// Who may read which operations.
import { canSee, hasRole, isOwnerOrOperator, requireRole, type Caller } from "../fleet/access.ts";
import type { Operation, OperationLog } from "../store/operation-log.ts";
import type { ChangeRulesByKind } from "./change.ts";
import type { Confirmer } from "./confirmer.ts";
import { operationId } from "./fingerprint.ts";

export function mayRead(caller: Caller, operation: Operation): boolean {
  return canSee(caller, operation.device) && isOwnerOrOperator(caller, operation.callerId);
}

export class AuditTrail {
  private readonly redactedRequests: ReadonlyMap<string, Operation["request"]>;

  constructor(
    private readonly operations: OperationLog,
    private readonly confirmer: Confirmer,
    rules: ChangeRulesByKind,
  ) {
    // Not by the device's kind, since an operation outlasts its device.
    this.redactedRequests = new Map(
      [...rules.values()].flatMap(({ redactedRequests }) => Object.entries(redactedRequests)),
    );
  }

  /** If the operation awaits a confirmation, the device is asked for it. */
  async find(caller: Caller, id: string): Promise<Operation | null> {
    const operation = await this.operations.get(id);
    if (!operation || !canSee(caller, operation.device)) return null;
    if (!mayRead(caller, operation)) requireRole(caller, "operator", "read the audit trail");
    return this.confirmer.confirm(operation);
  }

  findByKey(caller: Caller, key: string): Promise<Operation | null> {
    return this.find(caller, operationId(caller, key));
  }

  /** Newest first. */
  async list(
    caller: Caller,
    { device, ...page }: { device?: string | null; before?: number; limit: number },
  ): Promise<Operation[]> {
    requireRole(caller, "operator", "read the audit trail");
    if (device != null && !canSee(caller, device)) return [];
    return this.operations.list({ devices: device == null ? caller.devices : new Set([device]), ...page });
  }

  /** What was sent and answered, as far as the caller may see it. */
  exchangeOf(caller: Caller, operation: Operation): Pick<Operation, "request" | "response"> {
    const request = this.redactedRequests.get(operation.kind);
    return !request || hasRole(caller, "admin") ? operation : { request, response: [] };
  }
}
