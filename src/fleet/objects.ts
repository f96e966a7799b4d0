// Scalars and table cells, read by GET. All that one tick asks of a device travel together.
import type { MaybePromise } from "../maybe-promise.ts";
import type { Oid } from "../snmp/oid.ts";
import { slotNumber, SLOTS_IN_SYSTEM } from "../umc1000/protocol/place.ts";
import { readObjects, type Instance } from "../snmp/objects.ts";
import type { Subject } from "./cache/resource.ts";
import type { DeviceView } from "./device-view.ts";

export interface Cell<T> extends Instance<T> {
  /** See `Subject.provedBy`. */
  provedBy?: readonly Oid[];
}

/** As `provedBy`: the value is part of the firmware. */
export const UNTIL_RESTART: readonly Oid[] = [];

/** By object, then by place. Building and hashing an id would be most of a warm read, so a card's are made once. */
const cardIds = new Map<string, string[]>();

function idOf({ object: { name }, index = [] }: Cell<unknown>): string {
  const place = slotNumber(index);
  if (place === undefined) return [name, ...index].join(".");
  let ids = cardIds.get(name);
  if (!ids) cardIds.set(name, (ids = new Array<string>(SLOTS_IN_SYSTEM)));
  return (ids[place] ??= [name, ...index].join("."));
}

const cells: Subject<Cell<unknown>, unknown> = {
  id: idOf,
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
