// How each of a MIB's syntaxes appears in the schema.
import { GraphQLEnumType, GraphQLInt, GraphQLList, GraphQLNonNull, GraphQLString } from "graphql";
import type { GraphQLScalarType } from "graphql";
import { GatewayError } from "../../errors.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import type { Syntax } from "../language/model.ts";
import type { Member, Outline } from "../language/outline.ts";
import { MOST_INT32 } from "../language/syntax.ts";
import { labelOf, textIn, type Plain } from "../protocol/cell.ts";
import type { ModuleView } from "../reads/module-view.ts";
import { sorted, type Fields, type FixedTypes } from "./fixed-types.ts";
import { capitalized, enumNames, type Names } from "./names.ts";

/** Where one module's types are made. */
export interface ModuleScope {
  types: FixedTypes;
  outline: Outline;
  /** Claims the name of one of the module's types. */
  typeName(name: string, suffixes?: readonly string[]): string;
}

const scalars = {
  integer: "Int",
  unsigned: "SafeInt",
  counter64: "Counter64",
  octets: "Hex",
  text: "String",
  mac: "String",
  ipAddress: "String",
  oid: "String",
} as const;
const labelList = new GraphQLList(new GraphQLNonNull(GraphQLString));

export type ValueType = GraphQLScalarType | GraphQLEnumType | typeof labelList;

interface Field {
  type: ValueType;
  description: string;
  /** `own` is the device's syntax. Undefined if the field's type cannot hold this value. */
  show(plain: Plain, own: Syntax): unknown;
}

export interface Presentation {
  /** As the first edition has it. */
  member: Member;
  /** Its `memberKey`. */
  key: string;
  /** The name and type of its own field. */
  field: string;
  type: ValueType;
  /** By name: its own field, and the one that shows its value in another way. */
  fields: Map<string, Field>;
  /** An argument of `type` as the text that the checks of the device's syntax take. */
  textOf(argument: unknown, own: Syntax): string;
}

function numberWithin(least: number, most: number): (plain: Plain) => number | undefined {
  return (plain) => (Number(plain) >= least && Number(plain) <= most ? Number(plain) : undefined);
}

/** A device's own files may make a wider kind of number of an object than its field is. */
const showNumber = {
  integer: numberWithin(-MOST_INT32 - 1, MOST_INT32),
  unsigned: numberWithin(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  counter64: (plain: Plain) => (Number(plain) < 0 ? undefined : String(plain)),
};

export function describe({ name, description }: Pick<Member, "name" | "description">): string {
  return description.trim() || `The MIB does not describe \`${name}\`.`;
}

/** `field` is the member's own name, and `names` is the scope that it was claimed in. */
export function present(scope: ModuleScope, member: Member, key: string, field: string, names: Names): Presentation {
  const { kind } = member.syntax;
  if (kind === "enum") return presentEnum(scope, member, key, field, names);
  const type = kind === "bits" ? labelList : scope.types.scalar(scalars[kind]);
  const show = kind in showNumber ? showNumber[kind as keyof typeof showNumber] : (plain: Plain): Plain => plain;
  const fields = new Map<string, Field>([[field, { type, description: describe(member), show }]]);
  if (kind === "octets") {
    fields.set(names.claim(`${field}Text`), {
      type: GraphQLString,
      description: `\`${field}\` read as text.`,
      show: (hex) => textIn(String(hex)),
    });
  }
  const textOf = (argument: unknown): string =>
    Buffer.isBuffer(argument) ? argument.toString("hex") : String(argument);
  return { member, key, field, type, fields, textOf };
}

function presentEnum(scope: ModuleScope, member: Member, key: string, field: string, names: Names): Presentation {
  const editions = [...new Set(scope.outline.labelsOf(key))];
  const values = [...enumNames(editions.map((labels) => [...labels.keys()]))].map(([label, value]) => {
    const numbers = new Set(editions.flatMap((labels) => labels.get(label) ?? []));
    return [value, { value: label, description: `${label}(${[...numbers].join(" or ")})` }] as const;
  });
  // No label has a space in it.
  const unrecognized = { value: "not in the MIB", description: "A number that the MIB has no name for." };
  const type = new GraphQLEnumType({
    name: scope.typeName(capitalized(member.name)),
    description: `The values of \`${field}\`.`,
    values: sorted([...values, ["UNRECOGNIZED", unrecognized]]),
  });

  const fields = new Map<string, Field>();
  const show = (code: Plain, own: Syntax): string => labelOf(own, Number(code)) ?? unrecognized.value;
  fields.set(field, { type, description: describe(member), show });
  fields.set(names.claim(`${field}Code`), {
    type: GraphQLInt,
    description: `\`${field}\` as a number.`,
    show: showNumber.integer,
  });
  const textOf = (argument: unknown, own: Syntax): string => {
    const label = String(argument);
    if (own.labels.has(label)) return label;
    const refused = label === unrecognized.value ? "UNRECOGNIZED" : `${label}, which this device's MIB files lack`;
    throw new GatewayError("BAD_USER_INPUT", `${field} cannot be ${refused}`, { field: [field] });
  };
  return { member, key, field, type, fields, textOf };
}

/** `read` is given the member as the device's own files define it. */
export function valueFields<Parent>(
  { member: { name }, key, fields }: Presentation,
  moduleOf: (parent: Parent) => ModuleView,
  read: (parent: Parent, own: Member) => MaybePromise<Plain | null>,
): [name: string, field: Fields<Parent>[string]][] {
  const resolve = (parent: Parent, field: Field): unknown => {
    const module = moduleOf(parent);
    const own = module.member(key, name);
    return andThen(read(parent, own), (plain) => {
      const shown = plain === null ? null : field.show(plain, own.syntax);
      if (shown === undefined) throw module.misfit(name);
      return shown;
    });
  };
  return [...fields].map(([fieldName, field]) => [
    fieldName,
    { type: field.type, description: field.description, resolve: (parent) => resolve(parent, field) },
  ]);
}
