import type { NameOf } from "../umc1000/protocol/codes.ts";
import { builder, type Types } from "./builder.ts";

export type EnumRef<Name> = PothosSchemaTypes.EnumRef<PothosSchemaTypes.ExtendDefaultTypes<Types>, Name>;

/** An enum from the description of each value. */
export function defineEnum<Name extends string>(
  name: string,
  description: string,
  values: Record<Name, string>,
): EnumRef<Name> {
  const described = Object.entries<string>(values).map(
    ([value, text]) => [value, { value, description: text }] as const,
  );
  return builder.enumType(name, { description, values: Object.fromEntries(described) }) as unknown as EnumRef<Name>;
}

/** An enum of a device's codes, with the value that stands for any newer one. */
export function defineCodes<Codes>(
  name: string,
  description: string,
  values: Record<keyof Codes & string, string>,
): EnumRef<NameOf<Codes>> {
  return defineEnum(name, description, { ...values, UNRECOGNIZED: "A code that this gateway does not know." });
}
