// What a value means, by the hints and conventions of the device's own MIB files.
import { badData, GatewayError } from "../../errors.ts";
import { textOf } from "../../snmp/value.ts";
import { isNumber } from "../language/fit.ts";
import type { Syntax } from "../language/model.ts";
import { allowsSize, isMacHint, isTextHint } from "../language/syntax.ts";
import { ipText, ipv6Text, macOf } from "./addresses.ts";
import type { Plain } from "./cell.ts";
import { dateAndTimeText, isDateAndTime } from "./date-and-time.ts";
import { changesNumber, decimalsOf, numberByHint, octetsByHint } from "./display-hint.ts";
import { inetAddressText, isFixedAddress, isInetAddress, needsAddressType, spelledAddress } from "./inet-address.ts";
import { floatIn, wrappedNumber } from "./opaque.ts";
import { spelledIn, spelledMac } from "./spelled.ts";

const IPV6_HINT = "2x:2x:2x:2x:2x:2x:2x:2x";

const octetsIn = (plain: Plain): Buffer => Buffer.from(String(plain), "hex");

export function isHintedNumber({ kind, hint }: Syntax): boolean {
  return (kind === "integer" || kind === "unsigned" || kind === "counter64") && changesNumber(hint);
}

export function isScaled(syntax: Syntax): boolean {
  return isHintedNumber(syntax) && decimalsOf(syntax.hint) > 0;
}

/** The named types are RFC 6340's. */
export function mayHoldFloat({ kind, type, names }: Syntax): boolean {
  return kind === "octets" && (type === "opaque" || names.includes("Float32TC") || names.includes("Float64TC"));
}

/** Whether `readableText` needs the address's type for this value. */
export function isDoubtfulAddress(syntax: Syntax, plain: Plain): boolean {
  return syntax.kind === "octets" && isInetAddress(syntax) && needsAddressType(octetsIn(plain));
}

/** Null for a date that is not set. */
export function readableText(syntax: Syntax, plain: Plain, addressType?: number): string | null {
  if (isNumber(syntax)) return numberByHint(BigInt(String(plain)), hintOf(syntax));
  if (syntax.kind !== "octets") return String(plain);
  const octets = octetsIn(plain);
  const meant = meaningOf(syntax, octets, addressType);
  return meant === undefined ? textOf(octets) : meant;
}

/** Undefined where the MIB says nothing of what the octets mean. */
export function meaningOf(syntax: Syntax, octets: Buffer, addressType?: number): string | null | undefined {
  const [{ names }, hint] = [syntax, hintOf(syntax)];
  if (names.includes("DisplayString") || isTextHint(hint)) return textOf(octets);
  if (isDateAndTime(syntax)) return dateAndTimeText(octets);
  if (octets.length === 0) return "";
  if (isInetAddress(syntax)) return inetAddressText(octets, addressType);
  if (isFixedAddress(syntax)) return fixedAddressText(syntax, octets);
  if (names.includes("PhysAddress") || names.includes("MacAddress")) {
    return macOf(syntax, { type: "octets", value: octets });
  }
  const number = numberIn(syntax, octets);
  if (number !== undefined) return String(number);
  return hint ? hintedText(syntax, hint, octets) : undefined;
}

export function scaledNumber(syntax: Syntax, plain: Plain): number {
  const whole = BigInt(String(plain));
  requireExact(whole);
  return decimalsOf(hintOf(syntax)) > 0 ? Number(numberByHint(whole, syntax.hint)) : Number(whole);
}

export function floatOf(syntax: Syntax, plain: Plain): number | null {
  if (plain === "") return null;
  const number = numberIn(syntax, octetsIn(plain));
  if (number === undefined) throw badData("The agent's octets hold no number");
  if (typeof number === "bigint") requireExact(number);
  else if (!Number.isFinite(number)) throw badData(`The agent sent ${number}, which a Float cannot hold`);
  return Number(number);
}

function hintOf({ hint, isHintDisputed }: Syntax): string | undefined {
  if (!isHintDisputed) return hint;
  const message = "This device's MIB files give the type two DISPLAY-HINTs. List only the device's own edition";
  throw new GatewayError("NOT_SUPPORTED", message);
}

function requireExact(whole: bigint): void {
  if (Number.isSafeInteger(Number(whole))) return;
  throw new GatewayError(
    "NOT_SUPPORTED",
    "The number has more digits than a Float. The field for its text has them all",
  );
}

function numberIn(syntax: Syntax, octets: Buffer): number | bigint | undefined {
  if (!mayHoldFloat(syntax)) return undefined;
  const spelled = /^[-+]?\d+(\.\d+)?$/.exec(spelledIn(octets) ?? "")?.[0];
  if (syntax.type === "opaque") return wrappedNumber(octets);
  if (octets.length !== (syntax.names.includes("Float32TC") ? 4 : 8))
    return spelled ? Number(spelled) : wrappedNumber(octets);
  if (spelled?.length === octets.length) throw badData("The agent's octets make digits as well as a float");
  return floatIn(octets);
}

function fixedAddressText(syntax: Syntax, octets: Buffer): string {
  const text = spelledAddress(octets) ?? (allowsSize(syntax, octets.length) ? ipText(octets) : undefined);
  if (text === undefined) throw badData(`The agent sent an address of ${octets.length} octets`);
  return text;
}

function hintedText(syntax: Syntax, hint: string, octets: Buffer): string | undefined {
  // Characters that are too many for the type are the agent's own rendering, which a second one would garble.
  const isLong = syntax.sizes.length > 0 && syntax.sizes.every(([, most]) => octets.length > most);
  const spelled = spelledIn(octets);
  const mac = spelled !== undefined && isMacHint(hint) ? spelledMac(spelled) : undefined;
  if (spelled !== undefined && isLong && !mac) return spelled;
  const text = octetsByHint(mac ?? octets, hint);
  if (!hint.includes(IPV6_HINT)) return text;
  return text?.replace(/([\da-f]{4}:){7}[\da-f]{4}/, (full) => ipv6Text(Buffer.from(full.replaceAll(":", ""), "hex")));
}
