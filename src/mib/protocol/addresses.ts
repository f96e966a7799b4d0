import { isIPv4 } from "node:net";
import { badData } from "../../errors.ts";
import { octetsOf, tags, wrongType, type Value } from "../../snmp/value.ts";
import type { Syntax } from "../language/model.ts";
import { spelledIn, spelledIp, spelledMac } from "./spelled.ts";

const MAC_OCTETS = 6;
/** An EUI-64's. Up to this length, an address may well be printable by chance. */
const MOST_SHORT_OCTETS = 8;

export function macOf(syntax: Syntax, value: Value): string {
  const isMac = syntax.names.includes("MacAddress");
  const octets = addressIn(octetsOf(value), isMac);
  if (isMac && octets.length !== MAC_OCTETS && octets.length !== 0) {
    throw badData(`The agent sent a MAC address of ${octets.length} octets`);
  }
  return octets.toString("hex").replace(/..(?!$)/g, "$&:");
}

function addressIn(sent: Buffer, isMac: boolean): Buffer {
  const text = spelledIn(sent) ?? "";
  if (text.length <= MOST_SHORT_OCTETS) return sent;
  const spelled = spelledMac(text);
  // The physical address of an ISDN or X.25 line is its number, in characters.
  if (!isMac && /^\d+$/.test(text) && !/^0+$/.test(text)) {
    if (spelled) throw badData("The agent sent twelve digits, which may be a MAC address or a line's number");
    return sent;
  }
  if (spelled) return spelled;
  throw badData("The agent sent text that is no physical address");
}

export function ipAddressOf(value: Value): string {
  if (value.type === "ipAddress") return value.value;
  if (value.type === "octets" || (value.type === "malformed" && value.tag === tags.ipAddress)) {
    const address = value.value.length === 4 ? value.value.join(".") : spelledIp(spelledIn(value.value) ?? "");
    if (address && isIPv4(address)) return address;
  }
  throw wrongType(value, "an IP address");
}

/** Of 4 or 16 octets, and 4 more for a zone. */
export function ipText(octets: Buffer): string | undefined {
  if (octets.length === 4) return octets.join(".");
  if (octets.length === 16) return ipv6Text(octets);
  if (octets.length !== 8 && octets.length !== 20) return undefined;
  return `${ipText(octets.subarray(0, -4))}%${octets.readUInt32BE(octets.length - 4)}`;
}

/** In the one form that RFC 5952 allows. */
export function ipv6Text(octets: Buffer): string {
  const full = Array.from({ length: 8 }, (_, at) => octets.readUInt16BE(2 * at).toString(16)).join(":");
  if (full.startsWith("0:0:0:0:0:ffff:")) return `::ffff:${octets.subarray(12).join(".")}`;
  const zerosIn = ([run]: RegExpExecArray): number => run.replaceAll(":", "").length;
  const [longest] = [...full.matchAll(/(^|:)0(:0)+(:|$)/g)].sort((a, b) => zerosIn(b) - zerosIn(a));
  return longest ? `${full.slice(0, longest.index)}::${full.slice(longest.index + longest[0].length)}` : full;
}
