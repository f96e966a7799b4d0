import { cellId, peekObject, readObject, type Cell } from "../../fleet/objects.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import type { SnmpObject } from "../../snmp/objects.ts";
import type { Oid } from "../../snmp/oid.ts";
import { slotIndex, slotNumber, type SlotPlace } from "../protocol/place.ts";
import { remoteTerminal } from "../protocol/remote-terminal.ts";
import { refuseIfKnownUnreachable, type Terminal } from "./terminals.ts";

/** One card's cell in a table of cards. */
export function cardCell<T>(object: SnmpObject<T>, place: SlotPlace, provedBy?: readonly Oid[]): Cell<T> {
  return { object, index: slotIndex(place), provedBy, position: slotNumber(place) };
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
    position: cell.position,
    id: cellId(cell),
    from: remoteTerminal(place.terminal),
  });
}

const keepingUnknown = new Map<object, SnmpObject<string | null>>();

/** Old hardware's "unknown" is an answer that lasts, unlike a missing cell, so it is kept as the empty string. */
export function equipmentLabel(
  place: Terminal,
  { object, index, provedBy, position }: Cell<string | null>,
): MaybePromise<string | null> {
  let keeping = keepingUnknown.get(object);
  if (!keeping) keepingUnknown.set(object, (keeping = { ...object, decode: (value) => object.decode(value) ?? "" }));
  return andThen(equipmentCell(place, { object: keeping, index, provedBy, position }), (text) => text || null);
}
