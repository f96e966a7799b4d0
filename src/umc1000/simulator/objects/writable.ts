import { GatewayError, orError } from "../../../errors.ts";
import { Refusal, type Assignment, type Branch } from "../../../simulator/object-tree.ts";
import { instanceOf } from "../../../snmp/objects.ts";
import type { Varbind } from "../../../snmp/value.ts";
import type { Syntax } from "../../protocol/object.ts";
import { restrictedAccess, restrictedAccessCodes } from "../../protocol/objects/system.ts";

/** Gives the function that carries the assignment out, or something falsy for a value that is refused. */
export type Plan<T> = (value: T, assignment: Assignment) => (() => unknown) | false | undefined;

/** Lets a SET change or create an instance. */
export function creatable<T>(branch: Branch, syntax: Pick<Syntax<T>, "decode">, plan: Plan<T>): Branch {
  return {
    ...branch,
    prepare(assignment) {
      const value = orError(() => syntax.decode(assignment.value));
      if (value instanceof GatewayError) throw new Refusal("wrongType");
      const commit = plan(value, assignment);
      if (!commit) throw new Refusal("wrongValue");
      return commit;
    },
  };
}

/** Lets a SET change an instance that exists. */
export function writable<T>(branch: Branch, syntax: Pick<Syntax<T>, "decode">, plan: Plan<T>): Branch {
  return creatable(branch, syntax, (value, assignment) => {
    if (!branch.get(assignment.index)) throw new Refusal("noCreation");
    return plan(value, assignment);
  });
}

const ACCESS = instanceOf(restrictedAccess).oid;
const accessCodes = (varbinds: readonly Varbind[]): unknown[] =>
  varbinds.filter(({ oid }) => oid === ACCESS).map(({ value }) => "value" in value && value.value);

/** For a service-affecting object: the same PDU must enable restricted access before it, and disable it after. */
export function restricted<T>(plan: Plan<T>): Plan<T> {
  return (value, assignment) => {
    const enabled = accessCodes(assignment.before).at(-1) === restrictedAccessCodes.enable;
    if (!enabled || !accessCodes(assignment.after).includes(restrictedAccessCodes.disable)) throw new Refusal("genErr");
    return plan(value, assignment);
  };
}

export const within =
  (min: number, max: number) =>
  (value: number): boolean =>
    value >= min && value <= max;

export const among =
  (values: readonly number[] | Record<string, number>) =>
  (value: number): boolean =>
    Object.values(values).includes(value);
