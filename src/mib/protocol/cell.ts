import { badData, GatewayError, orError, type ErrorCode } from "../../errors.ts";
import type { Answer } from "../../snmp/get.ts";
import { isAbsent, numberOf, octetsOf, textOf, wrongType, type Value } from "../../snmp/value.ts";
import type { Syntax } from "../language/model.ts";
import { MOST_INT32, MOST_UINT32 } from "../language/syntax.ts";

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

/** The value of an "octets" cell, read as text. */
export function textIn(hex: string): string {
  return textOf(Buffer.from(hex, "hex"));
}

/** Undefined for a number that is newer than the MIB. */
export function labelOf(syntax: Syntax, number: number): string | undefined {
  for (const [label, value] of syntax.labels) if (value === number) return label;
  return undefined;
}

// A value outside the MIB's own range or size is passed on: firmware outgrows its MIB, and the value is still true.
function plainOf(syntax: Syntax, value: Value): Plain {
  switch (syntax.kind) {
    case "integer":
    case "enum":
      return within(numberOf(value), -MOST_INT32 - 1, MOST_INT32);
    case "unsigned":
      return within(numberOf(value), 0, MOST_UINT32);
    case "counter64":
      return String(value.type === "counter64" ? value.value : within(numberOf(value), 0, Infinity));
    case "text":
      return syntax.mayBeBinary ? wholeTextOf(octetsOf(value)) : textOf(octetsOf(value));
    case "octets":
      return octetsOf(value).toString("hex");
    case "mac":
      return macOf(syntax, octetsOf(value));
    case "bits":
      return [...octetsOf(value)]
        .flatMap((octet, at) =>
          [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => octet & (0x80 >> bit)).map((bit) => at * 8 + bit),
        )
        .map((bit) => labelOf(syntax, bit) ?? String(bit));
    case "ipAddress":
      if (value.type === "octets" && value.value.length === 4) return value.value.join(".");
      if (value.type === "ipAddress") return value.value;
      throw wrongType(value, "an IP address");
    case "oid":
      if (value.type === "oid") return value.value;
      throw wrongType(value, "an object identifier");
  }
}

function within(number: number, least: number, most: number): number {
  if (number >= least && number <= most) return number;
  throw badData("The agent sent a number that the object's type cannot hold");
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

function macOf(syntax: Syntax, octets: Buffer): string {
  if (syntax.names.includes("MacAddress") && octets.length !== 6 && octets.length !== 0) {
    throw badData(`The agent sent a MAC address of ${octets.length} octets`);
  }
  return octets.toString("hex").replace(/..(?!$)/g, "$&:");
}
