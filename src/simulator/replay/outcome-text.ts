// One answer as words in a capture file, in both directions.
import { isIPv4 } from "node:net";
import { GatewayError, orError } from "../../errors.ts";
import { oidOctets } from "../../snmp/ber.ts";
import { statuses } from "../../snmp/message.ts";
import { arcsOf, MAX_OID_LENGTH } from "../../snmp/oid.ts";
import type { Outcome } from "./recording.ts";

/** Printable ASCII, but for the quotation mark. */
const PLAIN = /^[ !#-~]*$/;

function octetsText(octets: Buffer): string {
  const text = octets.toString("latin1");
  return PLAIN.test(text) ? `"${text}"` : octets.toString("hex");
}

function octetsIn(text: string): Buffer | undefined {
  const quoted = /^"(.*)"$/.exec(text)?.[1];
  if (quoted !== undefined) return PLAIN.test(quoted) ? Buffer.from(quoted, "latin1") : undefined;
  return /^[\da-f]+$/i.test(text) && text.length % 2 === 0 ? Buffer.from(text, "hex") : undefined;
}

export function isOid(text: string): boolean {
  return arcsOf(text).length <= MAX_OID_LENGTH && !(orError(() => oidOctets(text)) instanceof GatewayError);
}

export function outcomeText(outcome: Outcome): string {
  if (outcome.type === "refused") return `refused ${outcome.status}`;
  if (outcome.type === "malformed") return `malformed ${outcome.tag} ${octetsText(outcome.value)}`;
  if (!("value" in outcome)) return outcome.type === "null" ? "null" : "absent";
  return `${outcome.type} ${Buffer.isBuffer(outcome.value) ? octetsText(outcome.value) : outcome.value}`;
}

/** Undefined for words that are no answer. */
export function outcomeIn(words: string): Outcome | undefined {
  const [, type, text = ""] = /^(\w+)(?: +(.*))?$/.exec(words) ?? [];
  const within = (least: bigint, limit: bigint): boolean =>
    /^-?\d{1,20}$/.test(text) && BigInt(text) >= least && BigInt(text) < limit;
  switch (type) {
    case "absent":
    case "null":
      return text === "" ? { type } : undefined;
    case "refused": {
      const status = statuses.find((known) => known === text && known !== "noError");
      return status && { type, status };
    }
    case "integer":
      return within(-(2n ** 47n), 2n ** 47n) ? { type, value: Number(text) } : undefined;
    case "counter":
    case "gauge":
    case "timeTicks":
      return within(0n, 2n ** 32n) ? { type, value: Number(text) } : undefined;
    case "counter64":
      return within(0n, 2n ** 64n) ? { type, value: BigInt(text) } : undefined;
    case "octets":
    case "opaque": {
      const value = octetsIn(text);
      return value && { type, value };
    }
    case "oid":
      return isOid(text) ? { type, value: text } : undefined;
    case "ipAddress":
      return isIPv4(text) ? { type, value: text } : undefined;
    case "malformed": {
      const [, tag, octets = ""] = /^(\d{1,3}) (.*)$/.exec(text) ?? [];
      const value = octetsIn(octets);
      return value && Number(tag) <= 0xff ? { type, tag: Number(tag), value } : undefined;
    }
    default:
      return undefined;
  }
}
