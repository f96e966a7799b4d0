import { roles, type Role } from "../config/auth.ts";
import { GatewayError } from "../errors.ts";

export interface Caller {
  /** Tells this caller from any other, even one of the same name. Each has idempotency keys of its own. */
  id: string;
  /** Who the audit trail says it was. */
  name: string;
  role: Role;
  /** The devices that exist for this caller. Undefined: all. */
  devices?: ReadonlySet<string>;
  /** It has no token, though the gateway takes them. */
  canSignIn?: boolean;
  /** When the caller's token runs out. */
  expiresAt?: number;
}

/** The `id` of every caller with no token. */
export const ANONYMOUS = "anonymous";

export function hasRole(caller: Caller, role: Role): boolean {
  return roles.indexOf(caller.role) >= roles.indexOf(role);
}

/** `action` completes "… may …". */
export function requireRole(caller: Caller, role: Role, action: string): void {
  if (hasRole(caller, role)) return;
  throw new GatewayError("FORBIDDEN", `Only an ${role === "admin" ? "admin" : "operator or an admin"} may ${action}`);
}

export function canSee(caller: Caller, device: string): boolean {
  return caller.devices?.has(device) ?? true;
}

/** Whether it may read what the caller with this id has done. */
export function isOwnerOrOperator(caller: Caller, owner: string): boolean {
  return caller.id === owner || hasRole(caller, "operator");
}
