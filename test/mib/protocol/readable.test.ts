import { cellOf } from "../../../src/mib/protocol/cell.ts";
import { parseInput } from "../../../src/mib/protocol/input.ts";
import { floatOf, readableText } from "../../../src/mib/protocol/readable.ts";
import { addressTypes, hinted } from "../conventions.ts";
import { load, moduleText, object } from "../sample.ts";

const syntaxOf = (type, more = "") => load(moduleText(`${more}\n${object("x", type, "acme 1")}`)).object("x").syntax;
const hexOf = (text) => Buffer.from(text).toString("hex");
const BAD = expect.objectContaining({ code: "BAD_DEVICE_DATA" });
const V6 = "20010db8000000000000000000000001";

test.each([
  ["1x:", "0a0bff", "0a:0b:ff"],
  ["1d.1d.1d.1d/2d", "c000020100a1", "192.0.2.1/161"],
  ["1d.1d.1d.1d/2d", "c0000201", "192.0.2.1"],
  ["2o-", "0008ff", "10-377"],
  ["8d", "ffffffffffffffff", "18446744073709551615"],
  ["1d:1d:1d.1d,1a1d:1d", "0d1e0f002d0400", "13:30:15.0,-4:0"],
  ["*1x:/1x:", "02aabbccddee", "aa:bb/cc:dd:ee"],
  ["*1x:/1x:", "00cc", "/cc"],
  ["*1d.;", "0201020103", "1.2;3"],
  ["1d 3t", "0161c3bc", "1 aü"],
  ["1d 3t", "016161c3", "1 aa"],
  ["0a[2x:2x:2x:2x:2x:2x:2x:2x]0a:2d", `${V6}00a1`, "[2001:db8::1]:161"],
  ["1x:", hexOf("00:00:5e:00:53:01"), "00:00:5e:00:53:01"],
  ["1x:", "", ""],
  ["1h:", "6162", "ab"],
  ["0x:", "6162", "ab"],
])("the hint %j shows the octets %s as %j", (hint, octets, text) => {
  expect(readableText(syntaxOf("T", hinted(hint)), octets)).toBe(text);
});

test("characters that are too many for their type are not formatted a second time", () => {
  const textBy = (hint, size, text) =>
    readableText(syntaxOf("T", hinted(hint, `OCTET STRING (SIZE (${size}))`)), hexOf(text));
  expect(textBy("1x:", 6, "00-00-5E-00-53-01")).toBe("00:00:5e:00:53:01");
  expect(textBy("1d.", 4, "192.0.2.1")).toBe("192.0.2.1");
});

test.each([
  ["d-1", -215, "-21.5"],
  ["d-3", -5, "-0.005"],
  ["d-2", "18446744073709551615", "184467440737095516.15"],
  ["x", -255, "-ff"],
  ["o", 8, "10"],
  ["b", 5, "101"],
])("the hint %j shows the number %s as %j", (hint, number, text) => {
  expect(readableText(syntaxOf("T", hinted(hint, "INTEGER")), number)).toBe(text);
});

describe("a DateAndTime", () => {
  const syntax = syntaxOf("T", hinted("2d-1d-1d,1d:1d:1d.1d,1a1d:1d", "OCTET STRING (SIZE (8 | 11))"));

  test.each([
    ["07dd030a14041c01", "2013-03-10T20:04:28.1"],
    ["07dd030a14041c012d051e", "2013-03-10T20:04:28.1-05:30"],
    ["07dd030a14041c01000000", "2013-03-10T20:04:28.1"],
    ["07e0021d173b3c00", "2016-02-29T23:59:60.0"],
    [hexOf("2013-3-10,20:4:28.1,+1:0"), "2013-03-10T20:04:28.1+01:00"],
    [hexOf("0-1-1,0:0:0.0"), "0000-01-01T00:00:00.0"],
    ["07dd030a14041c", "2013-03-10T20:04:28.0"],
    [hexOf("0".repeat(16)), null],
    ["0000000000000000", null],
    ["", null],
  ])("of %s is %s", (octets, text) => expect(readableText(syntax, octets)).toBe(text));

  test.each([
    "07dd021d00000000",
    "07dd0d0100000000",
    "dd07030a14041c01",
    "07dd030a18000000",
    "07dd030a",
    "07dd030a14041c012b1900",
  ])("of %s is no date", (octets) => expect(() => readableText(syntax, octets)).toThrow(BAD));
});

describe("an InetAddress", () => {
  const syntax = syntaxOf("InetAddress", addressTypes);

  test.each([
    ["c0000201", undefined, "192.0.2.1"],
    ["c000020100000003", undefined, "192.0.2.1%3"],
    [V6, undefined, "2001:db8::1"],
    [`${V6}00000002`, undefined, "2001:db8::1%2"],
    ["00".repeat(16), undefined, "::"],
    ["00010000000000020000000000000003", undefined, "1:0:0:2::3"],
    ["00010000000000020003000000000004", undefined, "1::2:3:0:0:4"],
    ["00000000000000000000ffffc0000201", undefined, "::ffff:192.0.2.1"],
    [hexOf("example.com"), undefined, "example.com"],
    [hexOf("10.0.0.1"), undefined, "10.0.0.1"],
    [hexOf("host.example.com"), 16, "host.example.com"],
    [hexOf("a.io"), 1, "97.46.105.111"],
    ["3a3a3100", 1, "58.58.49.0"],
    ["61626300", undefined, "97.98.99.0"],
    ["61626300", 16, "abc"],
    [hexOf("*.abc.io"), 16, "*.abc.io"],
    [hexOf("a.example.com\0\0\0"), undefined, "a.example.com"],
    ["c0000201".padEnd(32, "0"), 1, "192.0.2.1"],
    ["20010db8".padEnd(32, "0"), 2, "2001:db8::"],
    ["", undefined, ""],
  ])("of %s and the type %s is %j", (octets, type, text) => expect(readableText(syntax, octets, type)).toBe(text));

  test.each([hexOf("a.io"), "c00002"])("of %s and no type is an error", (octets) => {
    expect(() => readableText(syntax, octets)).toThrow(BAD);
  });

  test.each(["10.20.30.40", "2001::0001"])("that is to be set is not misread from %s as hex", (text) => {
    expect(() => parseInput({ name: "x", syntax }, text)).toThrow("an address in hex");
  });

  test("of a fixed type needs no other object", () => {
    expect(readableText(syntaxOf("InetAddressIPv6", addressTypes), V6)).toBe("2001:db8::1");
  });
});

describe("an Opaque", () => {
  const syntax = syntaxOf("Opaque");

  test.each([
    ["9f780441580000", 13.5],
    ["9f78043dcccccd", 0.1],
    ["9f7908c00921fb54442d18", -Math.PI],
    [`090603${hexOf("25E-2")}`, 0.25],
    ["9f7a02ff00", -256],
    ["9f7b050100000000", 2 ** 32],
  ])("of %s holds %d", (octets, number) => {
    expect([floatOf(syntax, octets), readableText(syntax, octets)]).toEqual([number, String(number)]);
  });

  test.each(["9f78047fc00000", "9f7804415800", "6162"])("of %s holds no Float", (octets) => {
    expect(() => floatOf(syntax, octets)).toThrow(BAD);
  });

  test("is not rounded to fit a Float", () => {
    const octets = "9f760900ffffffffffffffff";
    expect(() => floatOf(syntax, octets)).toThrow("more digits");
    expect(readableText(syntax, octets)).toBe("18446744073709551615");
  });
});

test("a Float32TC is read in whichever one way fits", () => {
  const floatFrom = (octets) => floatOf(syntaxOf("Float32TC"), octets);
  expect(["41580000", "9f780441580000", hexOf("13.50000")].map(floatFrom)).toEqual([13.5, 13.5, 13.5]);
  expect(() => floatFrom(hexOf("13.5"))).toThrow(BAD);
});

test.each(["DisplayString", "BITS { a(0) }"])("a number in an Opaque is no %s", (type) => {
  expect(cellOf(syntaxOf(type), { type: "opaque", value: Buffer.from("9f780441580000", "hex") })).toEqual(BAD);
});
