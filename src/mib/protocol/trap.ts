import { childOf, indexBelow, isWithin, type Oid } from "../../snmp/oid.ts";
import type { Trap } from "../../snmp/trap.ts";
import type { Value, Varbind } from "../../snmp/value.ts";
import { genericTraps } from "../language/generic-traps.ts";
import { objectsOf, type AsWritten, type MibObject, type Module } from "../language/model.ts";
import { cellOf, labelOf, type Cell } from "./cell.ts";
import { decodeIndex } from "./row-index.ts";
import { textsOf, type Carried } from "./trap-texts.ts";

/** Safe as JSON. What the modules do not define has a null `name`. */
export interface DecodedTrap {
  name: string | null;
  module: string | null;
  description: string;
  /** In the SNMPv2 form, whichever version it came in. */
  oid: Oid;
  variables: TrapVariable[];
}

export interface TrapVariable {
  name: string | null;
  module: string | null;
  /** The object's; the whole name that was sent, if the object is unknown. */
  oid: Oid;
  index: Record<string, Cell>;
  /** A FORBIDDEN error once it is `withheld`. */
  value: Cell;
  /** An enum's. */
  label: string | null;
  /** The value as a person reads it, where that is another form. Events that were stored without it stay so. */
  text?: Cell;
  /** The same for the parts of the index, by name. */
  indexTexts?: Record<string, Cell>;
}

export function withheld({ name, module, oid }: TrapVariable): TrapVariable {
  return {
    name,
    module,
    oid,
    index: {},
    value: { code: "FORBIDDEN", error: "A credential in a trap is not kept" },
    label: null,
  };
}

export function isWithheld({ value }: TrapVariable): boolean {
  return typeof value === "object" && value !== null && "code" in value && value.code === "FORBIDDEN";
}

export function decodeTrap(
  modules: readonly Module[],
  { oid, varbinds }: Pick<Trap, "oid" | "varbinds">,
  asWritten: AsWritten = (object) => object,
): DecodedTrap {
  // A device's own modules come last in the list, and know it best.
  const ownFirst = modules.toReversed();
  const notifications = ownFirst.flatMap((module) => module.notifications);
  const defined =
    notifications.find((item) => item.oid === oid) ??
    notifications.find(({ enterprise, number }) => childOf(enterprise, [0, number]) === oid);
  const known = defined ?? genericTraps.find((item) => item.oid === oid);
  const objects = [...(defined?.variables ?? []), ...ownFirst.flatMap(objectsOf)];
  const decoded = varbinds.map((varbind) => decodeVariable(objects, varbind, asWritten));
  const carried = decoded.flatMap(([, one]) => one ?? []);
  const variables = decoded.map(([variable, one]) => ({ ...variable, ...(one && textsOf(one, carried)) }));
  return {
    name: known?.name ?? null,
    module: known?.module ?? null,
    description: known?.description ?? "",
    oid,
    variables,
  };
}

function decodeVariable(objects: MibObject[], { oid, value }: Varbind, asWritten: AsWritten): [TrapVariable, Carried?] {
  // Some agents leave the instance off.
  const found = objects.find((item) => isWithin(oid, item.oid));
  if (!found) return [{ name: null, module: null, oid, index: {}, value: untyped(value), label: null }];

  const object = asWritten(found);
  const { name, module, syntax, table } = object;
  const cell = cellOf(syntax, value);
  const instance = indexBelow(oid, object.oid);
  const index = table && oid !== object.oid ? decodeIndex(table, instance) : {};
  const label = typeof cell === "number" ? (labelOf(syntax, cell) ?? null) : null;
  return [
    { name, module, oid: object.oid, index, value: cell, label },
    { object, instance: instance.join("."), index, cell },
  ];
}

function untyped(value: Value): Cell {
  if (!("value" in value)) return null;
  if (Buffer.isBuffer(value.value)) return value.value.toString("hex");
  return typeof value.value === "bigint" ? String(value.value) : value.value;
}
