// RFC 4001's InetAddress, whose form is in another object, of the type InetAddressType.
import { badData } from "../../errors.ts";
import type { Syntax } from "../language/model.ts";
import { ipText } from "./addresses.ts";
import { spelledIn, spelledIp } from "./spelled.ts";

export const DNS = 16;
/** By InetAddressType: ipv4, ipv6, ipv4z and ipv6z. */
export const addressLengths: ReadonlyMap<number, number> = new Map([
  [1, 4],
  [2, 16],
  [3, 8],
  [4, 20],
]);

export function isInetAddress({ names, hint }: Syntax): boolean {
  return names.includes("InetAddress") && !hint;
}

/** Of a type that holds one form of address. */
export function isFixedAddress({ names }: Syntax): boolean {
  return names.some((name) => /^(InetAddressIPv[46]z?|Ipv6Address)$/.test(name));
}

export function isAddressType({ names }: Syntax): boolean {
  return names.includes("InetAddressType");
}

/** Whether the octets make a host's name as well as an address: `a.io` is also 97.46.105.111. */
export function needsAddressType(octets: Buffer): boolean {
  const text = octets.toString("latin1");
  return /^\w[\w.-]*$/.test(text) && !spelledIp(text) && ipText(octets) !== undefined;
}

export function inetAddressText(octets: Buffer, type?: number): string {
  const [address, text] = [ipText(octets), spelledIn(octets)];
  if (needsAddressType(octets)) {
    if (type === DNS && text) return text;
    if (address && addressLengths.get(type ?? 0) === octets.length) return address;
    throw badData("The agent's octets make a host's name as well as an address, and no InetAddressType says which");
  }
  // A name that is padded can have an address's length, but it is too long to be printable by chance.
  const isPaddedName = text !== undefined && octets.length >= 16 && /^\w[\w.-]{7,}$/.test(text);
  const found = spelledIp(text ?? "") ?? (isPaddedName ? text : address) ?? text;
  if (found === undefined) throw badData(`The agent sent an address of ${octets.length} octets`);
  return found;
}
