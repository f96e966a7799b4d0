import fc from "fast-check";
import { GatewayError } from "../../src/errors.ts";
import { loadMibs } from "../../src/mib/language/load.ts";
import { objectsOf } from "../../src/mib/language/model.ts";
import { cellOf, valueOf } from "../../src/mib/protocol/cell.ts";
import { numberByHint, octetsByHint } from "../../src/mib/protocol/display-hint.ts";
import { parseInput } from "../../src/mib/protocol/input.ts";
import { floatOf, mayHoldFloat, readableText } from "../../src/mib/protocol/readable.ts";
import { folderOf, load, moduleText, object } from "../mib/sample.ts";
import { awkward, bytes, bytesLike, forAll, joined, snmpValue, textLike, unlessRefused } from "./inputs.ts";

test("in any web of imports, an object loads if they lead to its type, and none is left out without a warning", async () => {
  // Each module defines T, or imports it from the module of this number. The last number is no module's.
  const webs = fc.array(fc.option(fc.nat(5), { freq: 4 }), { minLength: 5, maxLength: 5 });
  await forAll(50, webs, (sources) => {
    const files = sources.map((from, at) => {
      const type = from === null ? "T ::= INTEGER" : `IMPORTS T FROM M${from}-MIB;`;
      return [`${at}.mib`, moduleText(`${type}\n${object(`x${at}`, "T", `acme ${at}`)}`, `M${at}-MIB`)];
    });
    const leads = (at, steps = 0) => sources[at] === null || (at < 5 && steps < 5 && leads(sources[at], steps + 1));
    const { modules, warnings } = loadMibs([folderOf(Object.fromEntries(files))]);
    const names = modules
      .slice(2)
      .flatMap(objectsOf)
      .map(({ name }) => name);
    const leftOut = warnings.map(({ message }) => message).join();
    sources.forEach((_, at) => {
      if (leads(at)) expect(names).toContain(`x${at}`);
      else if (!names.includes(`x${at}`)) expect(leftOut).toContain(`x${at}`);
    });
  });
});

test("any hint shows any octets or counts as none, and keeps a number's digits", async () => {
  const hints = fc.oneof(
    joined(["*", "0", "1", "2", "255", "9".repeat(20), "x", "d", "o", "a", "t", ":", "-"]),
    textLike("2d-1d-1d,1d:1d.1a", "*1x:/1x:", "d-2"),
  );
  await forAll(1500, hints, bytes, fc.bigInt(-(2n ** 31n), 2n ** 64n), (hint, octets, number) => {
    expect(octetsByHint(octets, hint) ?? "").not.toMatch(/undefined|NaN/);
    if (!/^[xob]$/.test(hint)) expect(BigInt(numberByHint(number, hint).replace(".", ""))).toBe(number);
  });
});

const types = [
  "DateAndTime",
  "InetAddress",
  "InetAddressIPv4",
  "InetAddressIPv6",
  "PhysAddress",
  "MacAddress",
  "IpAddress",
  "Opaque",
  "Float32TC",
  "Tenths",
  "Counter64",
  "Gauge32",
  "OBJECT IDENTIFIER",
  "BITS { a(0), b(9) }",
  "INTEGER { on(1) }",
  "DisplayString",
];

function sampleObjects() {
  const convention = (name, hint, syntax) =>
    `${name} ::= TEXTUAL-CONVENTION ${hint} STATUS current DESCRIPTION "" SYNTAX ${syntax}`;
  const own = [
    convention("Tenths", 'DISPLAY-HINT "d-1"', "Integer32"),
    convention("Float32TC", "", "OCTET STRING (SIZE (4))"),
  ];
  const mib = load(moduleText([...own, ...types.map((type, at) => object(`x${at}`, type, `acme ${at}`))].join("\n")));
  expect(mib.names).toHaveLength(types.length);
  return mib.names.map(mib.object);
}

test("any value of any convention is shown, or is a typed error", async () => {
  const objects = sampleObjects();
  const binary = [
    "07ea07040d0000052d0500",
    "9f780442f60000",
    "9f7b08ffffffffffffffff",
    "c0000201",
    `20010db8${"00".repeat(16)}`,
  ];
  const octets = bytesLike(
    ...binary.map((hex) => Buffer.from(hex, "hex")),
    "192.0.2.1",
    "2001:db8::1",
    "0:1b:2c:3:4:5",
    "-12.5",
    "1.3.6",
  );
  const values = fc.oneof(snmpValue, {
    arbitrary: fc.record({ type: fc.constantFrom("octets", "opaque"), value: octets }),
    weight: 3,
  });
  await forAll(400, values, fc.option(fc.nat(17), { nil: undefined }), async (value, addressType) => {
    for (const { syntax } of objects) {
      const plain = await unlessRefused(GatewayError, () => valueOf(cellOf(syntax, value)));
      if (plain == null) continue;
      const text = await unlessRefused(GatewayError, () => readableText(syntax, plain, addressType));
      if (!mayHoldFloat(syntax)) expect(text ?? "").not.toMatch(/undefined|Invalid/);
      else expect(Number.isFinite((await unlessRefused(GatewayError, () => floatOf(syntax, plain))) ?? 0)).toBe(true);
    }
  });
});

test("any text for any convention is refused, or gives a value of its type", async () => {
  const objects = sampleObjects();
  const texts = fc.oneof(
    awkward,
    textLike("c0 00:02-01", "text:ab", "192.0.2.1", "2001:db8::1", "a, b", "on", "-12", "1.3.6.1"),
  );
  await forAll(200, texts, async (text) => {
    for (const one of objects) {
      const value = await unlessRefused(GatewayError, () => parseInput(one, text));
      if (value) expect([value.type, Number.isNaN(value.value)]).toEqual([one.syntax.type, false]);
    }
  });
});
