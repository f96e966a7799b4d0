// The fields that stand beside an object's own, and show its value in another way.
import { GraphQLFloat, GraphQLString, type GraphQLOutputType } from "graphql";
import type { Syntax } from "../language/model.ts";
import type { Plain } from "../protocol/cell.ts";
import { isDateAndTime } from "../protocol/date-and-time.ts";
import { isInetAddress } from "../protocol/inet-address.ts";
import { floatOf, isHintedNumber, isScaled, mayHoldFloat, readableText, scaledNumber } from "../protocol/readable.ts";

export interface Field {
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

export function textField(field: string, syntaxes: readonly Syntax[]): Field {
  const description = withUnits(`\`${field}\` ${textDescription(syntaxes)}.`, syntaxes);
  return { type: GraphQLString, description, show: showText, isText: true };
}

const showText: Field["show"] = (plain, own, addressType) => readableText(own, plain, addressType);
const showScaled: Field["show"] = (plain, own) => scaledNumber(own, plain);
const showFloat: Field["show"] = (plain, own) => floatOf(own, plain);

function textDescription(syntaxes: readonly Syntax[]): string {
  if (syntaxes.every(isDateAndTime)) return "in ISO 8601, with an offset if the agent gives one. Null if it is not set";
  if (syntaxes.every(isInetAddress)) return "as an IP address or a host's name";
  return syntaxes.some(({ hint }) => hint) ? "as its DISPLAY-HINT shows it" : "read as text";
}

/** By the suffix of its name, each field that any edition needs. Plain octets have their text already. */
export function furtherFields(field: string, syntaxes: readonly Syntax[]): [suffix: string, field: Field][] {
  const float = (description: string, show: Field["show"]): Field => {
    return { type: GraphQLFloat, description: withUnits(description, syntaxes), show };
  };
  const fields: [string, Field][] = [];
  if (syntaxes.some(isScaled)) {
    fields.push(["Scaled", float(`\`${field}\` with the decimal point where its DISPLAY-HINT puts it.`, showScaled)]);
  }
  if (syntaxes.some(isHintedNumber)) fields.push(["Text", textField(field, syntaxes)]);
  if (syntaxes.some(mayHoldFloat)) fields.push(["Float", float(`The number that \`${field}\` holds.`, showFloat)]);
  return fields;
}
