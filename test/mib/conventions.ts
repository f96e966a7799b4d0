const convention = (name, syntax, hint) =>
  `${name} ::= TEXTUAL-CONVENTION ${hint ? `DISPLAY-HINT "${hint}"` : ""} STATUS current DESCRIPTION "" SYNTAX ${syntax}`;

export const hinted = (hint, syntax = "OCTET STRING") => convention("T", syntax, hint);

export const addressTypes = [
  convention("InetAddressType", "INTEGER { unknown(0), ipv4(1), ipv6(2), ipv4z(3), ipv6z(4), dns(16) }"),
  convention("InetAddress", "OCTET STRING (SIZE (0..255))"),
  convention("InetAddressIPv6", "OCTET STRING (SIZE (16))", "2x:2x:2x:2x:2x:2x:2x:2x"),
].join("\n");

export const hex = (digits) => Buffer.from(digits.replaceAll(" ", ""), "hex");
