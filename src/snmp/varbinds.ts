// A list of varbinds, read so that a wrong length costs one value and never changes one.
import { OID, oidFrom, SEQUENCE, unreadable } from "./ber.ts";
import type { Oid } from "./oid.ts";
import { readValue, type Value, type Varbind } from "./value.ts";

// No type has these tags, so a capture replays such a value as the damage that it was.
const WRONG_LENGTH = 0xff;
const WRONG_FRAME = 0xfe;

/** An element as its header describes it. `end` may lie beyond the bytes that there are. */
interface Frame {
  tag: number;
  start: number;
  end: number;
}

interface Named {
  oid: Oid;
  valueAt: number;
  end: number;
}

/** Whether the varbind's own length was wrong. Another may then have been lost with it. */
export function isMisframed(value: Value): boolean {
  return value.type === "malformed" && value.tag === WRONG_FRAME;
}

export function readVarbinds(list: Buffer): Varbind[] {
  const varbinds: Varbind[] = [];
  let pair = namedAt(list, 0);
  if (!pair && list.length > 0) throw unreadable("an object's name is malformed");
  while (pair) {
    const { oid, valueAt, end } = pair;
    const value = frameAt(list, valueAt);
    const next = namedAt(list, end);
    const exact = value?.end === end;
    const swallowsNext = !exact && value !== undefined && value.end < end && namedAt(list, value.end) !== undefined;
    if (end >= valueAt && (next || end === list.length) && !swallowsNext) {
      const [tag, start] = exact ? [value.tag, value.start] : [WRONG_LENGTH, valueAt];
      varbinds.push({ oid, value: readValue({ tag, bytes: list.subarray(start, end) }) });
      pair = next;
    } else {
      let at = valueAt;
      while (at < list.length && !namedAt(list, at)) at++;
      varbinds.push({ oid, value: readValue({ tag: WRONG_FRAME, bytes: list.subarray(valueAt, at) }) });
      pair = namedAt(list, at);
    }
  }
  return varbinds;
}

/** The varbind that starts here, if one does. */
function namedAt(list: Buffer, at: number): Named | undefined {
  const pair = list[at] === SEQUENCE ? frameAt(list, at) : undefined;
  const name = pair && frameAt(list, pair.start);
  if (!pair || name?.tag !== OID || name.end > list.length) return undefined;
  const oid = oidFrom(list.subarray(name.start, name.end));
  return oid === null ? undefined : { oid, valueAt: name.end, end: pair.end };
}

function frameAt(bytes: Buffer, at: number): Frame | undefined {
  const [tag, first] = [bytes[at], bytes[at + 1]];
  if (tag === undefined || first === undefined) return undefined;
  if (first < 0x80) return { tag, start: at + 2, end: at + 2 + first };
  const octets = first & 0x7f;
  const start = at + 2 + octets;
  if (octets < 1 || octets > 4 || start > bytes.length) return undefined;
  return { tag, start, end: start + bytes.readUIntBE(at + 2, octets) };
}
