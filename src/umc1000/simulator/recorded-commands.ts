// The commands of a capture, served again as transactions.
import { Refusal, type Branch } from "../../simulator/object-tree.ts";
import type { Block, Entry, RecordedCommands } from "../../simulator/replay/recording.ts";
import { valueOf } from "../../simulator/replay/replay.ts";
import { firstAbove } from "../../simulator/rows.ts";
import { childOf, indexBelow, isBelow, overlap, type Oid } from "../../snmp/oid.ts";
import { responseData, transactionNumber } from "../protocol/command.ts";

const MAX_OPEN = 64;
/** After the command's number, the argument's length and its octet 0. */
const TIMEOUT_AT = 3;

export const recordedCommands: RecordedCommands = { responses: responseData.oid, flawOf, branches };

/** The OID that opens a transaction, whatever time-out it asks for. */
function commandKey(oid: Oid): Oid {
  const arcs = indexBelow(oid, transactionNumber.oid);
  return childOf(
    transactionNumber.oid,
    arcs.map((arc, at) => (at === TIMEOUT_AT ? 0 : arc)),
  );
}

function flawOf({ kind, oid }: Block): string | undefined {
  if (kind !== "command") {
    const overlaps = [transactionNumber.oid, responseData.oid].some((table) => overlap(table, oid));
    return overlaps ? "overlaps the command table" : undefined;
  }
  const isCommand = isBelow(oid, transactionNumber.oid) && commandKey(oid) === oid;
  return isCommand ? undefined : "is not the OID of a command with a time-out of 0";
}

function branches(commands: Block[]): Branch[] {
  const responses = new Map(commands.map(({ oid, entries }) => [oid, entries]));
  const open = new Map<number, Entry[]>();
  let lastId = 0;
  const begin: Branch["get"] = (index) => {
    const entries = responses.get(commandKey(childOf(transactionNumber.oid, index)));
    if (!entries) throw new Refusal("genErr");
    if (entries[0]?.index[0] === 0) return valueOf(entries[0].outcome);
    open.set(++lastId, entries);
    open.delete(lastId - MAX_OPEN);
    return { type: "integer", value: lastId };
  };
  const next: Branch["next"] = ([id = 0, ...after]) => {
    const entries = open.get(id) ?? [];
    const entry = entries[firstAbove(entries, ({ index }) => index, after)];
    const value = entry && valueOf(entry.outcome);
    return value && { index: [id, ...entry.index], value };
  };
  return [
    { oid: transactionNumber.oid, get: begin },
    { oid: responseData.oid, get: () => undefined, next },
  ];
}
