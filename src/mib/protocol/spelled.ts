// Values that an agent has written out in characters, where its MIB asks for their octets.
import { isIP } from "node:net";

/** The octets as characters, if all are printable ASCII. Padding of NULs or white space is dropped. */
export function spelledIn(octets: Buffer): string | undefined {
  const padded = octets.toString("latin1");
  let end = padded.length;
  while (end > 0 && "\0\t\n\r ".includes(padded.charAt(end - 1))) end--;
  const text = padded.slice(0, end);
  return /^[ -~]+$/.test(text) ? text.trimStart() : undefined;
}

/** Six or more groups of one octet, or six octets in the groups that Cisco, Huawei or HP make, or in none. */
export function spelledMac(text: string): Buffer | undefined {
  if (/^[\da-f]{1,2}([-:. ])[\da-f]{1,2}(\1[\da-f]{1,2}){4,}$/i.test(text)) {
    // Without a letter or a leading zero, numbers between dots may as well be decimal.
    if (/^((0|[1-9]\d?)(\.|$))+$/.test(text)) return undefined;
    return Buffer.from(text.split(/[-:. ]/).map((group) => parseInt(group, 16)));
  }
  const isGrouped = /^((0x)?[\da-f]{12}|[\da-f]{6}[-:][\da-f]{6}|[\da-f]{4}([-:. ])[\da-f]{4}\3[\da-f]{4})$/i;
  return isGrouped.test(text) ? Buffer.from(text.replace(/^0x|[-:. ]/gi, ""), "hex") : undefined;
}

/** A leading zero might mean octal, unless it pads every number to three digits. */
export function spelledIp(text: string): string | undefined {
  const address = /^\d{3}(\.\d{3}){3}$/.test(text) ? text.split(".").map(Number).join(".") : text;
  return isIP(address) ? address : undefined;
}
