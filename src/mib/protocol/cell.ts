import { GatewayError, orError, type ErrorCode } from "../../errors.ts";
import type { Answer } from "../../snmp/get.ts";
import { ipOctets, isAbsent, octetsOf, textOf, wrongType, type Value } from "../../snmp/value.ts";
import type { Syntax } from "../language/model.ts";
import { ipAddressOf, macOf } from "./addresses.ts";
import { counter64Of, signedOf, unsignedOf } from "./numbers.ts";
import { wrappedNumber } from "./opaque.ts";
import { spelledIn } from "./spelled.ts";

/** A number for "integer", "enum" and "unsigned"; the labels that are set for "bits"; otherwise a string. */
export type Plain = number | string | string[];

/** Safe as JSON: a value, null where the agent has none, or why this one could not be read. */
export type Cell = Plain | null | { code: ErrorCode; error: string };

export function cellOf(syntax: Syntax, answer: Answer): Cell {
  if (answer instanceof GatewayError) return { code: answer.code, error: answer.message };
  if (answer === null || isAbsent(answer)) return null;
  const plain = orError(() => plainOf(syntax, answer));
  return plain instanceof GatewayError ? cellOf(syntax, plain) : plain;
}

/** A cell's value. Throws its error, if it holds one. */
export function valueOf(cell: Cell): Plain | null {
  if (cell !== null && typeof cell === "object" && "error" in cell) throw new GatewayError(cell.code, cell.error);
  return cell;
}

export function hasValue(cell: Cell): boolean {
  return cell !== null && (typeof cell !== "object" || Array.isArray(cell));
}

/** Undefined for a number that is newer than the MIB. */
export function labelOf(syntax: Syntax, number: number): string | undefined {
  for (const [label, value] of syntax.labels) if (value === number) return label;
  return undefined;
}

// A value outside the MIB's own range or size is passed on: firmware outgrows its MIB, and the value is still true.
function plainOf(syntax: Syntax, value: Value): Plain {
  const isWrapped = value.type === "opaque" && wrappedNumber(value.value) !== undefined;
  if (isWrapped && ["text", "mac", "bits"].includes(syntax.kind)) throw wrongType(value, "a string");
  switch (syntax.kind) {
    case "integer":
    case "enum":
      return signedOf(syntax, value);
    case "unsigned":
      return unsignedOf(value);
    case "counter64":
      return String(counter64Of(value));
    case "text":
      if (value.type === "ipAddress") return value.value;
      return syntax.mayBeBinary ? wholeTextOf(octetsOf(value)) : textOf(octetsOf(value));
    case "octets":
      return (value.type === "ipAddress" ? ipOctets(value.value) : octetsOf(value)).toString("hex");
    case "mac":
      return macOf(syntax, value);
    case "bits":
      return [...octetsOf(value)]
        .flatMap((octet, at) =>
          [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => octet & (0x80 >> bit)).map((bit) => at * 8 + bit),
        )
        .map((bit) => labelOf(syntax, bit) ?? String(bit));
    case "ipAddress":
      return ipAddressOf(value);
    case "oid":
      return oidOf(value);
  }
}

function oidOf(value: Value): string {
  if (value.type === "oid") return value.value;
  const text = value.type === "octets" ? spelledIn(value.value) : undefined;
  if (text && /^\.?[012](\.(0|[1-9]\d{0,9}))+$/.test(text)) return text.replace(/^\./, "");
  throw wrongType(value, "an object identifier");
}

/** Binary data would come out as rubbish, or be cut at its first NUL. */
function wholeTextOf(octets: Buffer): string {
  const text = textOf(octets);
  const rest = octets.includes(0) ? octets.subarray(octets.indexOf(0)) : [];
  if (!/[^\P{Cc}\t\n\r]/u.test(text) && rest.every((octet) => octet === 0)) return text;
  throw new GatewayError(
    "NOT_SUPPORTED",
    "The field is text, but this device's MIB files allow any octets, and these are no text",
  );
}
