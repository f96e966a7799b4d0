// How each of a MIB's syntaxes appears in the schema.
import type { FieldMap } from "@pothos/core";
import { GatewayError } from "../../errors.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import { labelOf, textIn, type Plain } from "../../mib/cell.ts";
import type { Syntax } from "../../mib/model.ts";
import type { Builder, FieldBuilder } from "../builder.ts";
import type { EnumRef } from "../enums.ts";
import { capitalized, enumNames, type Names } from "./names.ts";

/** Where one module's types are made. */
export interface Workshop {
  builder: Builder;
  /** Claims the name of one of the module's types. */
  typeName(name: string, suffixes?: readonly string[]): string;
}

/** A scalar, a column or a part of an index. */
export interface Valued {
  name: string;
  description: string;
  syntax: Syntax;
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
  bits: ["String"] as ["String"],
} as const;

export type ValueType = (typeof scalars)[keyof typeof scalars] | EnumRef<string>;

export interface Presentation {
  type: ValueType;
  /** By name: the object's own field, and the one that shows its value in another way. */
  fields: Map<string, { type: ValueType; description: string; show(plain: Plain): unknown }>;
  /** An argument of `type` as the text that the MIB's checks take. */
  textOf(argument: unknown): string;
}

export function describe({ name, description }: Pick<Valued, "name" | "description">): string {
  return description.trim() || `The MIB does not describe \`${name}\`.`;
}

/** `field` is the object's own name, and `names` is the scope that it was claimed in. */
export function present(shop: Workshop, object: Valued, field: string, names: Names): Presentation {
  const { syntax } = object;
  const description = describe(object);
  if (syntax.kind === "enum") return presentEnum(shop, object, field, names);
  const type = scalars[syntax.kind];
  const fields: Presentation["fields"] = new Map([[field, { type, description, show: (plain) => plain }]]);
  if (syntax.kind === "octets") {
    fields.set(names.claim(`${field}Text`), {
      type: "String",
      description: `\`${field}\` read as text.`,
      show: (hex) => textIn(String(hex)),
    });
  }
  return {
    type,
    fields,
    textOf: (argument) => (Buffer.isBuffer(argument) ? argument.toString("hex") : String(argument)),
  };
}

function presentEnum(shop: Workshop, object: Valued, field: string, names: Names): Presentation {
  const { name, syntax } = object;
  const valueNames = enumNames([...syntax.labels.keys()]);
  const values = [...valueNames].map(
    ([label, value]) => [value, { value: label, description: `${label}(${syntax.labels.get(label)})` }] as const,
  );
  // No label has a space in it.
  const unrecognized = { value: "not in the MIB", description: "A number that the MIB has no name for." };
  const type = shop.builder.enumType(shop.typeName(capitalized(name)), {
    description: `The values of \`${field}\`.`,
    values: Object.fromEntries([...values, ["UNRECOGNIZED", unrecognized]]),
  }) as unknown as EnumRef<string>;

  const fields: Presentation["fields"] = new Map();
  const show = (code: Plain): string => labelOf(syntax, Number(code)) ?? unrecognized.value;
  fields.set(field, { type, description: describe(object), show });
  fields.set(names.claim(`${field}Code`), { type: "Int", description: `\`${field}\` as a number.`, show: Number });
  const textOf = (label: unknown): string => {
    if (label !== unrecognized.value) return String(label);
    throw new GatewayError("BAD_USER_INPUT", `${field} cannot be UNRECOGNIZED`, { field: [field] });
  };
  return { type, fields, textOf };
}

export function valueFields<Parent>(
  t: FieldBuilder<Parent>,
  { fields }: Presentation,
  read: (parent: Parent) => MaybePromise<Plain | null>,
): FieldMap {
  return Object.fromEntries(
    [...fields].map(([name, field]) => [
      name,
      t.field({
        type: field.type,
        nullable: true,
        description: field.description,
        resolve: (parent) => andThen(read(parent), (plain) => (plain === null ? null : field.show(plain))) as never,
      }),
    ]),
  );
}
