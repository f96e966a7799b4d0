import { cellId, peekObject, readObject, type Cell } from "../../fleet/objects.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import type { SnmpObject } from "../../snmp/objects.ts";
import type { Oid } from "../../snmp/oid.ts";
import { slotIndex, slotNumber, SLOTS_IN_SYSTEM, type SlotPlace } from "../protocol/place.ts";
import { remoteTerminal } from "../protocol/remote-terminal.ts";
import { refuseIfKnownUnreachable, type Terminal } from "./terminals.ts";

/** By object, then by slot. Building and hashing an id would be most of a warm read, so a card's are made once. */
const cardIds = new Map<string, string[]>();

/** One card's cell in a table of cards. */
export function cardCell<T>(object: SnmpObject<T>, place: SlotPlace, provedBy?: readonly Oid[]): Cell<T> {
  const index = slotIndex(place);
  const slot = slotNumber(index);
  if (slot === undefined) return { object, index, provedBy };
  let ids = cardIds.get(object.name);
  if (!ids) cardIds.set(object.name, (ids = new Array<string>(SLOTS_IN_SYSTEM)));
  return { object, index, provedBy, id: (ids[slot] ??= cellId({ object, index })) };
}

/** A value that the agent fetches from a terminal. That it is missing means nothing while the terminal is unreachable. */
export function equipmentCell<T>(place: Terminal, cell: Cell<T>): MaybePromise<T | null> {
  const held = peekObject(place.system, cell)?.value;
  if (held !== undefined && held !== null) return held;
  refuseIfKnownUnreachable(place, "its equipment");
  return readObject(place.system, {
    object: cell.object,
    index: cell.index,
    provedBy: cell.provedBy,
    id: cell.id,
    from: remoteTerminal(place.terminal),
  });
}

const keepingUnknown = new Map<object, SnmpObject<string | null>>();

/** Old hardware's "unknown" is an answer that lasts, unlike a missing cell, so it is kept as the empty string. */
export function equipmentLabel(
  place: Terminal,
  { object, index, provedBy, id }: Cell<string | null>,
): MaybePromise<string | null> {
  let keeping = keepingUnknown.get(object);
  if (!keeping) keepingUnknown.set(object, (keeping = { ...object, decode: (value) => object.decode(value) ?? "" }));
  return andThen(equipmentCell(place, { object: keeping, index, provedBy, id }), (text) => text || null);
}
