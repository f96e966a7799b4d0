import { z } from "zod";
import { choice, complain, listOf, text, unique, whole } from "../../config/values.ts";
import { readYamlFile } from "../../config/yaml-file.ts";
import {
  describeKind,
  fieldTypes,
  isSigned,
  recordKinds,
  sizeOf,
  type Layout,
  type LayoutEntry,
  type LayoutField,
  type RecordKind,
} from "../protocol/layout.ts";
import { binTypeName, pluginTypeCode } from "./card-types.ts";

const MAX_SCALE = 1_000_000;
const notScale = `must be a number such as 0.5 or 32, with a decimal point, other than 0 and up to ${MAX_SCALE}`;
const scale = z
  .string()
  .trim()
  .regex(/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i, notScale)
  .transform(Number)
  .refine((factor) => factor !== 0 && Math.abs(factor) <= MAX_SCALE, notScale);

const field = z.strictObject({
  name: text.trim().min(1, "must not be empty"),
  offset: whole(0, 254).describe("Where the value starts, in octets from 0."),
  type: choice(fieldTypes).describe("Its sign, bits and byte order."),
  scale: scale.default(1).describe("What the value is multiplied by."),
  unit: text.trim().optional(),
});

const some = <T>(item: z.ZodType<T>): z.ZodOptional<z.ZodType<T[]>> =>
  listOf(item)
    .refine((items) => items.length > 0, "must list at least one, or be left out")
    .optional();

const entry = z
  .strictObject({
    record: choice(Object.keys(recordKinds) as RecordKind[]).describe("The kind of record."),
    when: z
      .strictObject({ binTypes: some(binTypeName), pluginTypes: some(pluginTypeCode) })
      .prefault({})
      .describe("Narrows the records that this entry is for."),
    length: whole(1, 255).describe("The record's length in octets. No other length matches."),
    fields: z.array(field).superRefine(unique("name")),
  })
  .superRefine(({ record, when, length, fields }, context) => {
    for (const [key, list] of Object.entries(when)) {
      if (!list) complain(context, ["when", key], "is empty. Leave the key out for all");
    }
    if (when.binTypes && record !== "pmBin") complain(context, ["when", "binTypes"], "is only for pmBin");
    if (when.pluginTypes && !describeKind(record).ofCard) {
      complain(context, ["when", "pluginTypes"], `is not for ${record}, which is not asked of a card`);
    }
    fields.forEach((one, at) => {
      for (const [key, flaw] of flawsOf(one, record, length)) complain(context, ["fields", at, key], flaw);
    });
  });

function* flawsOf(one: LayoutField, record: RecordKind, length: number): Generator<[keyof LayoutField, string]> {
  const { name, offset, type } = one;
  if (offset + sizeOf(type) > length) {
    yield ["offset", `puts the ${type} past the end of a record of ${length} octets. Offsets count from 0`];
  }
  const { whole: wholeNames = [], real = [] } = describeKind(record);
  const squeezed = name.replace(/[\s_-]/g, "").toLowerCase();
  const meant = [...wholeNames, ...real].find((known) => known.toLowerCase() === squeezed);
  if (meant && meant !== name) yield ["name", `would not fill the API's field. Did you mean "${meant}"?`];
  if (!wholeNames.includes(name)) return;
  if (isSigned(type)) yield ["type", `must be unsigned, since ${name} is never negative`];
  if (!Number.isInteger(one.scale) || one.scale < 1) {
    yield ["scale", `must be a whole number above 0, since ${name} is a whole number`];
  }
}

function overlap(a: LayoutEntry, b: LayoutEntry): boolean {
  const share = <T>(ours?: T[], theirs?: T[]): boolean => !ours || !theirs || ours.some((one) => theirs.includes(one));
  const alike = a.record === b.record && a.length === b.length;
  return alike && share(a.when.binTypes, b.when.binTypes) && share(a.when.pluginTypes, b.when.pluginTypes);
}

export const layoutSchema = z.strictObject({
  name: text.trim(),
  source: text.trim().describe("Where these facts come from."),
  records: z.array(entry).superRefine((entries, context) => {
    entries.forEach((one, at) => {
      const earlier = entries.slice(0, at).findIndex((other) => overlap(one, other));
      if (earlier >= 0)
        complain(context, [at], `can match the same record as records[${earlier}]. Narrow their "when"`);
    });
  }),
});

export function loadLayout(file: string): Layout {
  return readYamlFile(file, layoutSchema);
}
