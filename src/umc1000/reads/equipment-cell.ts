import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import type { MibObject } from "../protocol/object.ts";
import { peekObject, readObject, type Cell } from "../../fleet/objects.ts";
import { refuseIfKnownUnreachable, type Terminal } from "./terminals.ts";

/** A value that the agent fetches from a terminal. That it is missing means nothing while the terminal is unreachable. */
export function equipmentCell<T>(place: Terminal, cell: Cell<T>): MaybePromise<T | null> {
  const held = peekObject(place.system, cell)?.value;
  if (held !== undefined && held !== null) return held;
  refuseIfKnownUnreachable(place, "its equipment");
  return readObject(place.system, {
    object: cell.object,
    index: cell.index,
    provedBy: cell.provedBy,
    from: place.terminal,
  });
}

const keepingUnknown = new Map<object, MibObject<string | null>>();

/** Old hardware's "unknown" is an answer that lasts, unlike a missing cell, so it is kept as the empty string. */
export function equipmentLabel(
  place: Terminal,
  { object, index, provedBy }: Cell<string | null>,
): MaybePromise<string | null> {
  let keeping = keepingUnknown.get(object);
  if (!keeping) keepingUnknown.set(object, (keeping = { ...object, decode: (value) => object.decode(value) ?? "" }));
  return andThen(equipmentCell(place, { object: keeping, index, provedBy }), (text) => text || null);
}
