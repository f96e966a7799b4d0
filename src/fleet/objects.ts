// Scalars and table cells, read by GET. All that one tick asks of a device travel together.
import type { MaybePromise } from "../maybe-promise.ts";
import { readObjects, type Instance } from "../snmp/objects.ts";
import type { Oid } from "../snmp/oid.ts";
import type { CachedResource } from "./cache/resource.ts";
import type { DeviceView } from "./device-view.ts";

export interface Cell<T> extends Instance<T> {
  /** See `CachedResource.provedBy`. */
  provedBy?: readonly Oid[];
  /** See `CachedResource.position`. */
  position?: number;
  /** Its `cellId`, where the caller has kept that. */
  id?: string;
}

/** As `provedBy`: the value is part of the firmware. */
export const UNTIL_RESTART: readonly Oid[] = [];

export function cellId({ object, index = [] }: Instance<unknown>): string {
  return [object.name, ...index].join(".");
}

const cells: CachedResource<Cell<unknown>, unknown> = {
  id: (cell) => cell.id ?? cellId(cell),
  position: (cell) => cell.position,
  topic: ({ object }) => object.name,
  provedBy: (cell) => cell.provedBy,
  // A cell can be missing only for a while, as when a card starts, and no number tells when it is back.
  lasts: (value) => value !== null,
  batch: 512,
  read: ({ link }, keys) => readObjects(link, keys),
};

/** Null where the agent has no such object. */
export function readObject<T>(view: DeviceView, cell: Cell<T>): MaybePromise<T | null> {
  return view.read(cells, cell) as MaybePromise<T | null>;
}

export function peekObject<T>(view: DeviceView, cell: Cell<T>): { value: T | null } | undefined {
  return view.peek(cells, cell) as { value: T | null } | undefined;
}
