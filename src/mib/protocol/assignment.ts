import { GatewayError } from "../../errors.ts";
import type { Link } from "../../snmp/link.ts";
import { childOf } from "../../snmp/oid.ts";
import type { Value, Varbind } from "../../snmp/value.ts";
import { findObject, type AsWritten, type MibObject, type Module, type Table } from "../language/model.ts";
import { parseInput } from "./input.ts";
import { firstCell, type Instance } from "./read.ts";
import { encodeIndex, stylesOf } from "./row-index.ts";

export interface AssignmentInput {
  /** `Module::object`. */
  object: string;
  /** One string for each part of a column's index. A scalar has none. */
  index?: readonly string[] | null;
  value: string;
}

export interface Assignment {
  object: MibObject;
  spellings: ReturnType<typeof encodeIndex>;
  value: Value;
}

/** Checks one value for a SET against the MIB's access, index, type, range, size and labels. */
export function checkAssignment(
  modules: readonly Module[],
  input: AssignmentInput,
  asWritten: AsWritten = (object) => object,
): Assignment {
  const object = asWritten(findObject(modules, input.object));
  if (!object.writable) throw new GatewayError("BAD_USER_INPUT", `${object.name} is not writable`);
  const index = input.index ?? [];
  if (!object.table && index.length > 0 && index.join() !== "0") {
    throw new GatewayError("BAD_USER_INPUT", `${object.name} is a scalar, and takes no index`);
  }
  const spellings: Assignment["spellings"] = object.table ? encodeIndex(object.table, index) : [[0]];
  return { object, spellings, value: parseInput(object, input.value) };
}

/**
 * Gives the varbinds of a SET, which are also the instances to read back. It sends no SET. A SET goes out once, so it
 * cannot try both spellings of an index: the table's first row shows the agent's, and an empty table gets the standard.
 */
export async function addressAssignments(
  link: Link,
  assignments: readonly Assignment[],
): Promise<(Varbind & Instance)[]> {
  const isPrefixed = new Map<Table | undefined, boolean>();
  for (const { object, spellings } of assignments) {
    if (!object.table || spellings.length === 1 || isPrefixed.has(object.table)) continue;
    const cell = await firstCell(link, object.table);
    const styles = cell ? stylesOf(object.table, [cell.index.slice(1)]) : [];
    isPrefixed.set(object.table, styles[0] === "prefixed");
  }
  return assignments.map(({ object, spellings: [standard, prefixed = standard], value }) => {
    const index = isPrefixed.get(object.table) ? prefixed : standard;
    return { object, index, oid: childOf(object.oid, index), value };
  });
}
