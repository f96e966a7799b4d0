// How each of a MIB's syntaxes appears in the schema.
import { GraphQLEnumType, GraphQLInt, GraphQLList, GraphQLNonNull, GraphQLString } from "graphql";
import type { GraphQLScalarType } from "graphql";
import { GatewayError, orError } from "../../errors.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import type { Syntax } from "../language/model.ts";
import type { Member, Outline } from "../language/outline.ts";
import { MOST_INT32 } from "../language/syntax.ts";
import { labelOf, type Plain } from "../protocol/cell.ts";
import { isDoubtfulAddress } from "../protocol/readable.ts";
import type { ModuleView } from "../reads/module-view.ts";
import { sorted, type Fields, type FixedTypes } from "./fixed-types.ts";
import { furtherFields, textField, withUnits, type Field } from "./forms.ts";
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

export interface Presentation {
  /** As the first edition has it. */
  member: Member;
  /** Its `memberKey`. */
  key: string;
  /** The name, description and type of its own field. */
  field: string;
  description: string;
  type: ValueType;
  /** By name: its own field, and those that show its value in other ways. */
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
  const syntaxes = scope.outline.syntaxesOf(key);
  const description = withUnits(describe(member), syntaxes);
  const fields = new Map<string, Field>([[field, { type, description, show }]]);
  if (kind === "octets") fields.set(names.claim(`${field}Text`), textField(field, syntaxes));
  const textOf = (argument: unknown): string =>
    Buffer.isBuffer(argument) ? argument.toString("hex") : String(argument);
  return { member, key, field, description, type, fields, textOf };
}

/** To be called once every member of the scope has its name. */
export function addFurtherFields({ outline }: ModuleScope, { key, field, fields }: Presentation, names: Names): void {
  for (const [suffix, one] of furtherFields(field, outline.syntaxesOf(key)))
    fields.set(names.claim(field + suffix), one);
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
  const description = withUnits(describe(member), scope.outline.syntaxesOf(key));
  fields.set(field, { type, description, show });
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
  return { member, key, field, description, type, fields, textOf };
}

/** Where a type's values come from. Each is asked for as the device's own files define it. */
export interface Source<Parent> {
  moduleOf(parent: Parent): ModuleView;
  read(parent: Parent, own: Member): MaybePromise<Plain | null>;
  readAddressType(parent: Parent, address: Member): MaybePromise<Plain | null>;
}

export function valueFields<Parent>(
  one: Presentation,
  source: Source<Parent>,
): [name: string, field: Fields<Parent>[string]][] {
  return [...one.fields].map(([name, field]) => [
    name,
    { type: field.type, description: field.description, resolve: (parent) => resolve(source, parent, one, field) },
  ]);
}

function resolve<Parent>(source: Source<Parent>, parent: Parent, { key, member }: Presentation, field: Field): unknown {
  const module = source.moduleOf(parent);
  const own = module.member(key, member.name);
  const show = (plain: Plain, addressType?: Plain | null): unknown => {
    const shown = orError(() =>
      field.show(plain, own.syntax, typeof addressType === "number" ? addressType : undefined),
    );
    if (shown instanceof GatewayError) throw module.view.error(shown.code, shown.message);
    if (shown === undefined) throw module.misfit(member.name);
    return shown;
  };
  return andThen(source.read(parent, own), (plain) => {
    if (plain === null) return null;
    if (!field.isText || !isDoubtfulAddress(own.syntax, plain)) return show(plain);
    return andThen(source.readAddressType(parent, own), (type) => show(plain, type));
  });
}
