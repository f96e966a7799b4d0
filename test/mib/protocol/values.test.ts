import { cellOf, valueOf } from "../../../src/mib/protocol/cell.ts";
import { parseInput } from "../../../src/mib/protocol/input.ts";
import { load, moduleText, object } from "../sample.ts";

const objectOf = (syntax) => load(moduleText(object("x", syntax, "acme 1"))).object("x");
const octets = (hex) => ({ type: "octets", value: Buffer.from(hex, "hex") });
const spelled = (text) => ({ type: "octets", value: Buffer.from(text) });
const opaque = (hex) => ({ ...octets(hex), type: "opaque" });
const of = (type, value) => ({ type, value });
const mode = "INTEGER { up(1), down(2) }";
const bits = "BITS { a(0), b(9) }";

test.each([
  ["INTEGER (1..3)", of("gauge", 5), 5],
  [mode, of("integer", 9), 9],
  ["Counter", of("integer", 7), 7],
  ["Counter64", of("counter64", 2n ** 64n - 1n), "18446744073709551615"],
  ["Counter64", of("counter", 7), "7"],
  ["DisplayString", octets("6574683000"), "eth0"],
  ["DisplayString", octets("5afc72696368"), "Zürich"],
  ["PhysAddress", octets("0022b075bbc0"), "00:22:b0:75:bb:c0"],
  ["MacAddress", octets(""), ""],
  ["OCTET STRING", octets("00ff"), "00ff"],
  [bits, octets("80c0"), ["a", "8", "b"]],
  ["IpAddress", octets("c0000201"), "192.0.2.1"],
  ["OBJECT IDENTIFIER", of("oid", "1.3.6"), "1.3.6"],
  ["INTEGER", { type: "noSuchInstance" }, null],
  ...[
    "00:00:5e:00:53:01",
    "0:0:5E:0:53:1\0",
    "00-00-5E-00-53-01",
    "00 00 5e 00 53 01 ",
    "0000.5e00.5301",
    "0000-5e00-5301",
    "00005e-005301",
    "00005E005301",
  ].flatMap((text) => ["PhysAddress", "MacAddress"].map((type) => [type, spelled(text), "00:00:5e:00:53:01"])),
  ["PhysAddress", spelled("555010001"), "35:35:35:30:31:30:30:30:31"],
  ["PhysAddress", spelled("a:b:cd"), "61:3a:62:3a:63:64"],
  ["PhysAddress", octets("00".repeat(12)), Array(12).fill("00").join(":")],
  ["IpAddress", spelled("192.0.2.1\0"), "192.0.2.1"],
  ["IpAddress", spelled("192.000.002.010"), "192.0.2.10"],
  ["IpAddress", { ...spelled("192.0.2.1"), type: "malformed", tag: 0x40 }, "192.0.2.1"],
  ["OCTET STRING", of("ipAddress", "192.0.2.1"), "c0000201"],
  ["DisplayString", of("ipAddress", "192.0.2.1"), "192.0.2.1"],
  ["OBJECT IDENTIFIER", spelled(".1.3.6.1"), "1.3.6.1"],
  ["Counter", of("integer", -1294967296), 3_000_000_000],
  ["INTEGER (-400..400)", of("gauge", 2 ** 32 - 215), -215],
  ["Counter64", opaque("9f760900ffffffffffffffff"), "18446744073709551615"],
  ["Counter64", spelled("12345678901"), "12345678901"],
  ["INTEGER", opaque("9f7a01fe"), -2],
  ["Gauge", opaque("420107"), 7],
])("a device's value for %s becomes plain (%#)", (syntax, value, plain) => {
  expect(valueOf(cellOf(objectOf(syntax).syntax, value))).toEqual(plain);
});

test.each([
  ["INTEGER", octets("31")],
  ["INTEGER", of("gauge", 2 ** 31)],
  ["Gauge", of("integer", -1)],
  ["DisplayString", of("integer", 1)],
  ["MacAddress", octets("0022")],
  ["PhysAddress", spelled("Not available")],
  ["PhysAddress", spelled("442079460000")],
  ["PhysAddress", spelled("00:00:5e:00:53:0g")],
  ["PhysAddress", spelled("0.0.94.0.83.1")],
  ["IpAddress", spelled("192.0.2.010")],
  ["IpAddress", of("integer", 1)],
  ["Counter", of("integer", -56)],
  ["Counter64", of("integer", -1294967296)],
  ["INTEGER", opaque("9f780441580000")],
  ["IpAddress", { type: "malformed", tag: 0x40, value: Buffer.alloc(0) }],
])("a value that cannot be a %s is an error, also after a trip through JSON (%#)", (syntax, value) => {
  const cell = JSON.parse(JSON.stringify(cellOf(objectOf(syntax).syntax, value)));
  expect(() => valueOf(cell)).toThrow(expect.objectContaining({ code: "BAD_DEVICE_DATA" }));
});

test.each([
  [mode, "down", of("integer", 2)],
  [mode, "1", of("integer", 1)],
  ["INTEGER (-5..5)", "-5", of("integer", -5)],
  ["Unsigned32", "4294967295", of("gauge", 4294967295)],
  ["Counter64", "18446744073709551615", of("counter64", 2n ** 64n - 1n)],
  ["DisplayString", " ü", octets("20c3bc")],
  ["MacAddress", "00-22-B0-75-BB-C0", octets("0022b075bbc0")],
  ["OCTET STRING", "0x00ff", octets("00ff")],
  ["OCTET STRING", "text:ab", octets("6162")],
  ["OCTET STRING", "", octets("")],
  [bits, "b, a", octets("8040")],
  ["IpAddress", "192.0.2.1", of("ipAddress", "192.0.2.1")],
  ["OBJECT IDENTIFIER", ".1.3.6", of("oid", "1.3.6")],
])("%s takes the input %j", (syntax, text, value) => {
  expect(parseInput(objectOf(syntax), text)).toEqual(value);
});

test.each([
  [mode, "3", "one of up(1), down(2)"],
  ["INTEGER (1..3 | 7)", "4", "a whole number in 1..3 or 7"],
  ["INTEGER", "2147483648", "a whole number in -2147483648..2147483647"],
  ["Gauge", "1e3", "a whole number in 0..4294967295"],
  ["Gauge", "", "a whole number in 0..4294967295"],
  ["Counter64", "18446744073709551616", "a whole number in 0..18446744073709551615"],
  ["DisplayString (SIZE (1..3))", "üü", "1..3 octets"],
  ["MacAddress", "00:22", "6 octets"],
  ["OCTET STRING", "abc", 'pairs of hex digits, or "text:" and then text'],
  [bits, "c", "any of a(0), b(9), joined by commas"],
  ["IpAddress", "300.1.1.1", "an IPv4 address"],
  ["OBJECT IDENTIFIER", "1.40", "an object identifier, as numbers joined by dots"],
])("%s refuses the input %j, and says what it takes", (syntax, text, wanted) => {
  expect(() => parseInput(objectOf(syntax), text)).toThrow(
    expect.objectContaining({ code: "BAD_USER_INPUT", message: `x takes ${wanted}` }),
  );
});
