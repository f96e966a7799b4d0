import type { FieldMap } from "@pothos/core";
import { GatewayError } from "../../../errors.ts";
import { builder, type FieldBuilder } from "../../../graphql/builder.ts";
import { addCaveat } from "../../../graphql/context.ts";
import type { Layout, recordKinds } from "../../protocol/layout.ts";
import { namedValue, type CpuRecord, type RecordField } from "../../reads/measurements/cpu-record.ts";

const MAX_INT = 2 ** 31 - 1;

const LayoutRef = builder.objectRef<Layout>("Layout").implement({
  description: "An operator's account of the bytes inside a system's records.",
  fields: (t) => ({
    name: t.exposeString("name", { description: "What its author called it." }),
    source: t.exposeString("source", { description: "Where the layout's author got it from." }),
  }),
});

const RecordFieldRef = builder.objectRef<RecordField>("RecordField").implement({
  description: "One value of a record, as a layout names it.",
  fields: (t) => ({
    name: t.exposeString("name", { description: "Its name in the layout." }),
    value: t.exposeFloat("value", { description: "Its value, times the layout's scale." }),
    unit: t.exposeString("unit", { nullable: true, description: "Its unit, if the layout gives one." }),
  }),
});

export const CpuRecordRef = builder.interfaceRef<CpuRecord>("CpuRecord").implement({
  description:
    "A record whose byte layout the vendor never published. `raw` is always there. The named fields of each " +
    "implementing type are null, and `fields` is empty, until the system is configured with a layout.",
  fields: (t) => ({
    raw: t.expose("raw", { type: "Hex", description: "The record as the system sent it." }),
    layout: t.expose("layout", {
      type: LayoutRef,
      nullable: true,
      description: "The layout that names its values. Null if none has an entry for such records.",
    }),
    fields: t.field({
      type: [RecordFieldRef],
      description: "Every value that the layout names. Empty, with an error beside it, if the record does not fit.",
      resolve({ fields }, _, context, info) {
        if (!(fields instanceof GatewayError)) return fields;
        // Thrown from a field that cannot be null, the error would take `raw` with it.
        addCaveat(context, info, fields);
        return [];
      },
    }),
  }),
});

export const PlainRecordRef = builder.objectRef<CpuRecord>("PlainRecord").implement({
  description: "A record whose values have no fields of their own here. A layout puts them under `fields`.",
  interfaces: [CpuRecordRef],
});

type Kinds = typeof recordKinds;
type WholeName<K extends keyof Kinds> = Kinds[K] extends { whole: readonly (infer Name)[] } ? Name : never;
type RealName<K extends keyof Kinds> = Kinds[K] extends { real: readonly (infer Name)[] } ? Name : never;

/** The type and description of each value that a layout can fill. Layouts are checked against the same names. */
export type NamedFields<K extends keyof Kinds> = Record<
  Exclude<WholeName<K>, "port"> & string,
  ["Int" | "SafeInt", string]
> &
  Record<RealName<K> & string, ["Float", string]>;

export function namedFields<T extends CpuRecord>(
  builderOfFields: FieldBuilder<T>,
  fields: Record<string, ["Int" | "SafeInt" | "Float", string]>,
): FieldMap {
  const t = builderOfFields as unknown as FieldBuilder<CpuRecord>;
  const defined = Object.entries(fields).map(([name, [type, description]]) => {
    const resolve = (record: CpuRecord): number | null => {
      const value = namedValue(record, name);
      if (type !== "Int" || value === null || value <= MAX_INT) return value;
      throw record.system.error("BAD_DEVICE_DATA", `By the layout, ${name} is ${value}, which cannot be right`);
    };
    return [name, t.field({ type, nullable: true, description: `${description} Needs a layout.`, resolve })] as const;
  });
  return Object.fromEntries(defined);
}
