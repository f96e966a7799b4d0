// The fields at a trap's head, in whichever type an agent has sent them. Each is undefined where it is not clear.
import { isIP } from "node:net";
import type { Oid } from "./oid.ts";
import { canonicalAddress } from "./socket.ts";
import { textOf, type Value } from "./value.ts";

const IPV4_OCTETS = 4;

export function oidIn(value: Value): Oid | undefined {
  if (value.type === "oid") return value.value;
  return value.type === "octets"
    ? /^\.?([012](\.(0|[1-9]\d{0,9}))+)$/.exec(textOf(value.value).trim())?.[1]
    : undefined;
}

export function addressIn(value: Value): string | undefined {
  if (value.type === "ipAddress") return value.value;
  if (value.type !== "octets") return undefined;
  if (value.value.length === IPV4_OCTETS) return value.value.join(".");
  const text = textOf(value.value).trim();
  return isIP(text) ? canonicalAddress(text) : undefined;
}

/** 32 bits with no sign. */
export function countIn(value: Value): number | undefined {
  if (value.type === "counter64") return Number(BigInt.asUintN(32, value.value));
  return "value" in value && typeof value.value === "number" ? value.value >>> 0 : undefined;
}
