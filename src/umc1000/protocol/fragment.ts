// The envelope of command responses and of history rows: a version, a count, then length-prefixed records.
import { badData } from "../../errors.ts";

export const MAX_FRAGMENT_BYTES = 255;
const VERSION = 1;

export function splitFragment(fragment: Buffer): Buffer[] {
  const [version, count] = fragment;
  if (count === undefined) throw badData("The agent sent a fragment with no record count");
  if (version !== VERSION) throw badData(`The agent sent a fragment of the unknown version ${version}`);
  const records: Buffer[] = [];
  let at = 2;
  while (records.length < count) {
    const end = at + 1 + (fragment[at] ?? Infinity);
    if (end > fragment.length) throw badData(`A fragment ends within record ${records.length + 1} of ${count}`);
    records.push(fragment.subarray(at + 1, end));
    at = end;
  }
  // Padding is harmless. Anything else may be records that the count leaves out.
  if (fragment.subarray(at).some((octet) => octet !== 0)) {
    throw badData(`A fragment holds more than the ${count} records that it counts`);
  }
  return records;
}

/** Whether it has no room for another record as long as its longest. */
export function isFull(fragment: Buffer): boolean {
  const longest = Math.max(0, ...splitFragment(fragment).map(({ length }) => length));
  return fragment.length + 1 + longest > MAX_FRAGMENT_BYTES;
}

/** Packs the records into as few fragments as hold them. No records make one empty fragment. */
export function packFragments(records: readonly Buffer[]): Buffer[] {
  const fragments: Buffer[] = [];
  let octets: number[] = [];
  let count = 0;
  const flush = (): void => {
    fragments.push(Buffer.from([VERSION, count, ...octets]));
    [octets, count] = [[], 0];
  };
  for (const record of records) {
    if (count > 0 && 2 + octets.length + 1 + record.length > MAX_FRAGMENT_BYTES) flush();
    octets.push(record.length, ...record);
    count++;
  }
  flush();
  return fragments;
}
