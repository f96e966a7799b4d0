// How each of a MIB's syntaxes appears in the schema.
import { GraphQLEnumType, GraphQLList, GraphQLNonNull, GraphQLString } from "graphql";
import type { GraphQLScalarType } from "graphql";
import { GatewayError, orError } from "../../errors.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import type { Syntax } from "../language/model.ts";
import type { Member, Outline } from "../language/outline.ts";
import type { Plain } from "../protocol/cell.ts";
import { isDoubtfulAddress } from "../protocol/readable.ts";
import type { ModuleView } from "../reads/module-view.ts";
import { extensions, sorted, type Field, type FixedTypes } from "./fixed-types.ts";
import { besideField, furtherFields, showOf, UNRECOGNIZED, withUnits, type Form } from "./forms.ts";
import { capitalized, enumNames, labelKey, type Names } from "./names.ts";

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

type ValueType = GraphQLScalarType | GraphQLEnumType | typeof labelList;

export interface Presentation {
  /** As the first edition has it. */
  member: Member;
  /** Its `memberKey`. */
  key: string;
  /** The name, description and type of its own field. */
  field: string;
  description: string;
  type: ValueType;
  /** Its own field, and those that show its value in other ways. */
  fields: [name: string, form: Form][];
}

export function describe({ name, description }: Pick<Member, "name" | "description">): string {
  return description.trim() || `The MIB does not describe \`${name}\`.`;
}

/** `field` is the member's own name, and `names` is the scope that it was claimed in. */
export function present(scope: ModuleScope, member: Member, key: string, field: string, names: Names): Presentation {
  const { kind } = member.syntax;
  const syntaxes = scope.outline.syntaxesOf(key);
  const description = withUnits(describe(member), syntaxes);
  const type =
    kind === "enum"
      ? enumOf(scope, member, key, field)
      : kind === "bits"
        ? labelList
        : scope.types.scalar(scalars[kind]);
  const own: [string, Form] = [field, { type, description, show: showOf(kind) }];
  const beside = besideField(field, member.syntax, syntaxes);
  return {
    member,
    key,
    field,
    description,
    type,
    fields: beside ? [own, [names.claim(field + beside[0]), beside[1]]] : [own],
  };
}

/** Most of a vendor's enums are never asked for, so their values are made on demand. */
function enumOf(scope: ModuleScope, { name }: Member, key: string, field: string): GraphQLEnumType {
  return new GraphQLEnumType({
    name: scope.typeName(capitalized(name)),
    description: `The values of \`${field}\`.`,
    values() {
      const editions = [...new Set(scope.outline.syntaxesOf(key).map(({ labels }) => labels))].map(
        (labels) => new Map([...labels].map(([label, number]) => [labelKey(label, labels), `${label}(${number})`])),
      );
      const values = [...enumNames(editions.map((labels) => [...labels.keys()]))].map(([value, name]) => {
        const meanings = new Set(editions.flatMap((labels) => labels.get(value) ?? []));
        return [name, { value, description: [...meanings].join(" or ") }] as const;
      });
      const unrecognized = { value: UNRECOGNIZED, description: "A number that the MIB has no name for." };
      return sorted([...values, ["UNRECOGNIZED", unrecognized]]);
    },
  });
}

/** An argument of the member's type as the text that the checks of the device's `own` syntax take. */
export function argumentText({ member, field }: Presentation, argument: unknown, own: Syntax): string {
  const text = Buffer.isBuffer(argument) ? argument.toString("hex") : String(argument);
  if (member.syntax.kind !== "enum") return text;
  const label = [...own.labels.keys()].find((one) => labelKey(one, own.labels) === text);
  if (label !== undefined) return label;
  const refused = text === UNRECOGNIZED ? "UNRECOGNIZED" : `${text}, which this device's MIB files lack`;
  throw new GatewayError("BAD_USER_INPUT", `${field} cannot be ${refused}`, { field: [field] });
}

/** To be called once every member of the scope has its name. */
export function addFurtherFields({ outline }: ModuleScope, { key, field, fields }: Presentation, names: Names): void {
  for (const [suffix, one] of furtherFields(field, outline.ownSyntaxesOf(key)))
    fields.push([names.claim(field + suffix), one]);
}

/** Where a type's values come from. Each is asked for as the device's own files define it. */
export interface Source<Parent> {
  moduleOf(parent: Parent): ModuleView;
  read(parent: Parent, own: Member): MaybePromise<Plain | null>;
  readAddressType(parent: Parent, address: Member): MaybePromise<Plain | null>;
}

export function valueFields<Parent>(one: Presentation, source: Source<Parent>): [name: string, field: Field<Parent>][] {
  return one.fields.map(([name, field]) => [
    name,
    {
      type: field.type,
      description: field.description,
      extensions,
      resolve: (parent) => resolve(source, parent, one, field),
    },
  ]);
}

function resolve<Parent>(source: Source<Parent>, parent: Parent, { key, member }: Presentation, field: Form): unknown {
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
