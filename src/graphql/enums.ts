import { builder, type SchemaTypes } from "./builder.ts";

export type EnumRef<Name> = PothosSchemaTypes.EnumRef<SchemaTypes, Name>;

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
