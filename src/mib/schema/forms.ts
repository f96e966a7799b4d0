// The forms in which an object's own field, and those beside it, show its value.
import { GraphQLFloat, GraphQLInt, GraphQLString, type GraphQLOutputType } from "graphql";
import { isNumber } from "../language/fit.ts";
import type { Syntax } from "../language/model.ts";
import { MOST_INT32 } from "../language/syntax.ts";
import { labelOf, type Plain } from "../protocol/cell.ts";
import { isDateAndTime } from "../protocol/date-and-time.ts";
import { isInetAddress } from "../protocol/inet-address.ts";
import { floatOf, isHintedNumber, isScaled, mayHoldFloat, readableText, scaledNumber } from "../protocol/readable.ts";
import { labelKey } from "./names.ts";

export interface Form {
  type: GraphQLOutputType;
  description: string;
  /** `own` is the device's syntax. Undefined if the field's type cannot hold this value. */
  show: (plain: Plain, own: Syntax, addressType?: number) => unknown;
  /** Only text needs the `addressType`. */
  isText?: boolean;
}

/** `syntaxes` are those of the object's editions. */
export function withUnits(description: string, syntaxes: readonly Syntax[]): string {
  if (!syntaxes.some(({ units }) => units)) return description;
  const all = [...new Set(syntaxes.flatMap(({ units }) => units || []))];
  return `${description}\n\nUnits: ${all.join(" or ")}${all.length > 1 ? ", by the device's own MIB files" : ""}`;
}

/** No label has a space in it. */
export const UNRECOGNIZED = "not in the MIB";

/** A device's own files may make a wider kind of number of an object than its field is. */
function numberWithin(least: number, most: number): Form["show"] {
  return (plain, own) => (isNumber(own) && Number(plain) >= least && Number(plain) <= most ? Number(plain) : undefined);
}

const shows: Partial<Record<Syntax["kind"], Form["show"]>> = {
  integer: numberWithin(-MOST_INT32 - 1, MOST_INT32),
  unsigned: numberWithin(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  counter64: (plain) => (Number(plain) < 0 ? undefined : String(plain)),
  enum(code, own) {
    const label = labelOf(own, Number(code));
    return label === undefined ? UNRECOGNIZED : labelKey(label, own.labels);
  },
};
const showPlain: Form["show"] = (plain) => plain;

export function showOf(kind: Syntax["kind"]): Form["show"] {
  return shows[kind] ?? showPlain;
}

/** The field that every enum, and all plain octets, have beside their own. */
export function besideField(
  field: string,
  { kind }: Syntax,
  syntaxes: readonly Syntax[],
): [suffix: string, field: Form] | undefined {
  if (kind === "enum") return ["Code", codeField(field)];
  return kind === "octets" ? ["Text", textField(field, syntaxes)] : undefined;
}

function codeField(field: string): Form {
  return { type: GraphQLInt, description: `\`${field}\` as a number.`, show: showOf("integer") };
}

function textField(field: string, syntaxes: readonly Syntax[]): Form {
  const description = withUnits(`\`${field}\` ${textDescription(syntaxes)}.`, syntaxes);
  return { type: GraphQLString, description, show: showText, isText: true };
}

const showText: Form["show"] = (plain, own, addressType) => readableText(own, plain, addressType);
const showScaled: Form["show"] = (plain, own) => (isNumber(own) ? scaledNumber(own, plain) : undefined);
const showFloat: Form["show"] = (plain, own) => (mayHoldFloat(own) ? floatOf(own, plain) : undefined);

function textDescription(syntaxes: readonly Syntax[]): string {
  if (syntaxes.every(isDateAndTime)) return "in ISO 8601, with an offset if the agent gives one. Null if it is not set";
  if (syntaxes.every(isInetAddress)) return "as an IP address or a host's name";
  return syntaxes.some(({ hint }) => hint) ? "as its DISPLAY-HINT shows it" : "read as text";
}

/** By the suffix of its name, each field that any edition would have alone, besides that of the field's own kind. */
export function furtherFields(field: string, syntaxes: readonly Syntax[]): [suffix: string, field: Form][] {
  const float = (description: string, show: Form["show"]): Form => {
    return { type: GraphQLFloat, description: withUnits(description, syntaxes), show };
  };
  const first = syntaxes[0]?.kind;
  const fields: [string, Form][] = [];
  if (syntaxes.some(isScaled)) {
    fields.push(["Scaled", float(`\`${field}\` with the decimal point where its DISPLAY-HINT puts it.`, showScaled)]);
  }
  if (first !== "octets" && syntaxes.some((one) => isHintedNumber(one) || one.kind === "octets")) {
    fields.push(["Text", textField(field, syntaxes)]);
  }
  if (syntaxes.some(mayHoldFloat)) fields.push(["Float", float(`The number that \`${field}\` holds.`, showFloat)]);
  if (first !== "enum" && syntaxes.some(({ kind }) => kind === "enum")) fields.push(["Code", codeField(field)]);
  return fields;
}
