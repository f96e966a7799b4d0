// RFC 4001's InetAddress, whose form is in another object, of the type InetAddressType.
import { badData } from "../../errors.ts";
import type { Syntax } from "../language/model.ts";
import { ipText } from "./addresses.ts";
import { spelledIn, spelledIp } from "./spelled.ts";

const IPV4 = 1;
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

const HOST_NAME = /^[\w*][\w.*-]+$/;

/** Four octets are never characters: `::1` and a NUL are also 58.58.49.0. */
export function spelledAddress(octets: Buffer): string | undefined {
  return octets.length > 4 ? spelledIp(spelledIn(octets) ?? "") : undefined;
}

/** Whether the octets have an address's length, but also make a host's name, or an IPv4 address that zeros pad. */
export function needsAddressType(octets: Buffer): boolean {
  if (ipText(octets) === undefined || spelledAddress(octets)) return false;
  return HOST_NAME.test(spelledIn(octets) ?? "") || isPaddedIpv4(octets);
}

function isPaddedIpv4(octets: Buffer): boolean {
  return octets.length > 4 && octets.subarray(4).every((octet) => octet === 0);
}

export function inetAddressText(octets: Buffer, type?: number): string {
  const [address, text] = [ipText(octets), spelledIn(octets)];
  if (address === undefined || !needsAddressType(octets)) {
    const found = spelledAddress(octets) ?? address ?? text;
    if (found === undefined) throw badData(`The agent sent an address of ${octets.length} octets`);
    return found;
  }
  if (type === DNS && text) return text;
  if (addressLengths.get(type ?? 0) === octets.length) return address;
  if (type === IPV4 && isPaddedIpv4(octets)) return octets.subarray(0, 4).join(".");
  // With no type to go by, padding is believed only after a name that is too long to be printable by chance.
  const isPadded = (text?.length ?? 0) < octets.length;
  if (!type && isPadded) return text && text.length >= 8 ? text : address;
  throw badData("The agent's octets make a host's name as well as an address, and no InetAddressType says which");
}
