// Who may search the history for what.
import { GatewayError } from "../errors.ts";
import { FORMAT, type Event, type EventKind } from "../events/event.ts";
import { show, type ShownEvent } from "../events/subscriptions.ts";
import { canSee, hasRole, requireRole, type Caller } from "../fleet/access.ts";
import type { ReadContext } from "../fleet/read-context.ts";
import type { Range } from "../store/database/filters.ts";
import type { FoundEntry } from "../store/database/sql-event-log.ts";
import type { OperationSearch } from "../store/database/sql-operation-log.ts";
import type { Operation } from "../store/operation-log.ts";
import { checkOrder } from "./range.ts";

type Names = readonly string[] | null | undefined;

export type PastEvent = ShownEvent & Pick<FoundEntry, "key">;

/** Those of the names that exist for the caller. Undefined: every device, those that have left the configuration too. */
export function devicesFor(caller: Caller, asked: Names): ReadonlySet<string> | undefined {
  return asked ? new Set(asked.filter((name) => canSee(caller, name))) : caller.devices;
}

/** Only of the devices that are configured, since an event's fields are read through its device. */
export async function searchEvents(
  reads: ReadContext,
  where: Range & { devices?: Names; kinds?: readonly EventKind[] | null },
  page: { after?: readonly [number, number]; limit: number },
): Promise<PastEvent[]> {
  const { caller } = reads;
  checkOrder(where, "where.");
  const asked = devicesFor(caller, where.devices);
  const found = await reads.history().events.search({
    ...where,
    ...page,
    devices: [...(asked ?? reads.deviceNames())].filter((name) => reads.canSee(name)),
    isWholeFleet: asked === undefined,
    owner: hasRole(caller, "operator") ? undefined : caller.id,
  });
  if (found.some(({ event }) => event.format > FORMAT)) {
    throw new GatewayError("NOT_SUPPORTED", "An event on this page is from a newer gateway. Ask one of those");
  }
  return found.map(({ cursor, event, key }) => ({ ...show(reads, { cursor, event: event as Event }), key }));
}

export function searchOperations(
  reads: ReadContext,
  where: Omit<OperationSearch, "devices"> & { devices?: Names },
): Promise<Operation[]> {
  requireRole(reads.caller, "operator", "read the audit trail");
  checkOrder(where, "where.");
  reads.countListRows(where.limit);
  return reads.history().operations.search({ ...where, devices: devicesFor(reads.caller, where.devices) });
}
