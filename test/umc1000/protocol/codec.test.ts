import fc from "fast-check";
import { GatewayError, orError } from "../../../src/errors.ts";
import { decode, encode, u16, u32, u8 } from "../../../src/umc1000/protocol/codec.ts";
import { commandOid } from "../../../src/umc1000/protocol/command.ts";
import { internalMessage } from "../../../src/umc1000/protocol/commands/agent.ts";
import { softwareActivation } from "../../../src/umc1000/protocol/commands/cards.ts";
import { getCircuitStatistics } from "../../../src/umc1000/protocol/commands/circuits.ts";
import { MAX_FRAGMENT_BYTES, packFragments, splitFragment } from "../../../src/umc1000/protocol/fragment.ts";
import { alarmString, genericKey, genericRecord } from "../../../src/umc1000/protocol/objects/provisioning.ts";
import { release } from "../../../src/umc1000/protocol/objects/system.ts";
import { pluginTable } from "../../../src/umc1000/protocol/tables.ts";
import { codecs, commands, objects } from "./descriptions.ts";

const seed = 20260704;
const buffer = (limits) => fc.uint8Array({ size: "max", ...limits }).map((bytes) => Buffer.from(bytes));
const likelyOctet = fc.oneof(fc.nat(3), fc.nat(40), fc.nat(255));
const anyOctets = fc.oneof(
  buffer({ maxLength: 255 }),
  fc.array(likelyOctet, { maxLength: 60, size: "max" }).map((octets) => Buffer.from(octets)),
);

/** Values that the codec reads. Random octets seldom pass its constants, so each is redrawn until one more is accepted. */
function samplesOf(codec, count) {
  const draws = [...fc.sample(likelyOctet, { seed, numRuns: 741 }), ...Array(256).keys()];
  let drawn = 0;
  const draw = () => draws[drawn++ % draws.length];
  return Array.from({ length: count }, () => {
    const bytes = Buffer.from(Array.from({ length: 240 }, draw));
    for (let tries = 0; tries < 20_000; tries++) {
      const input = { bytes, at: 0 };
      const value = orError(() => codec.read(input, "record"));
      if (!(value instanceof GatewayError)) return value;
      bytes[input.at - 1] = draw();
    }
    throw new Error("No octets were found that this codec accepts");
  });
}

/** Copies of a value, each with one of its numbers replaced, and the path to that number. */
function withEachNumber(value, number, path = []) {
  if (typeof value === "number") return [[number, path]];
  if (typeof value !== "object" || value === null || Buffer.isBuffer(value)) return [];
  return Object.entries(value).flatMap(([key, part]) =>
    withEachNumber(part, number, [...path, key]).map(([changed, at]) => [{ ...value, [key]: changed }, at]),
  );
}

function expectValueOrBadData(work) {
  const result = orError(work);
  if (result instanceof GatewayError) expect(result.code).toBe("BAD_DEVICE_DATA");
}

const badInput = (message) =>
  expect.objectContaining({ code: "BAD_USER_INPUT", message: expect.stringMatching(message) });

test("the descriptions are all found", () => {
  expect(Math.min(codecs.length, objects.length)).toBeGreaterThan(80);
  expect(new Set(commands.map(([, { id }]) => id)).size).toBe(26);
});

describe.each(codecs)("%s", (_, codec) => {
  test("arbitrary bytes are a value or bad data", () => {
    fc.assert(
      fc.property(anyOctets, (bytes) => expectValueOrBadData(() => decode(codec, bytes))),
      { seed },
    );
  });

  test.each(["highFirst", "lowFirst"])("what it writes %s it reads back", (byteOrder) => {
    for (const value of samplesOf(codec, 10)) {
      expect(decode(codec, encode(codec, value, { byteOrder }), { byteOrder })).toEqual(value);
    }
  });
});

test.each(objects)("%s takes any value, or calls it bad data", (_, object) => {
  const value = fc.oneof(
    fc.record({ type: fc.constant("octets"), value: anyOctets }),
    fc.record({ type: fc.constant("integer"), value: fc.integer() }),
    fc.constantFrom({ type: "null" }, { type: "ipAddress", value: "192.0.2.1" }),
  );
  fc.assert(
    fc.property(value, (sent) => expectValueOrBadData(() => object.decode(sent))),
    { seed },
  );
});

describe("nothing is wrapped or cut to fit", () => {
  const numbered = commands.filter(([, { argument }]) => withEachNumber(samplesOf(argument, 1)[0], 0).length > 0);

  test.each(numbered.filter(([, { byTerminal }]) => byTerminal !== false))(
    "%s sends a number as it is, or names its range",
    (_, command) => {
      const [argument] = samplesOf(command.argument, 1);
      const numbers = [
        -1,
        0.5,
        NaN,
        0,
        34,
        255,
        256,
        257,
        65_536,
        2 ** 32 + 1,
        ...fc.sample(fc.integer(), { seed, numRuns: 10 }),
      ];
      for (const [changed, field] of numbers.flatMap((number) => withEachNumber(argument, number))) {
        const octets = orError(() => encode(command.argument, changed));
        if (!(octets instanceof GatewayError)) expect(decode(command.argument, octets)).toEqual(changed);
        else expect([octets, octets.details.field]).toEqual([badInput(/ must be from \d+ to \d+, not /), field]);
      }
    },
  );

  test.each([
    [u8, 255],
    [u16, 65_535],
    [u32, 4_294_967_295],
  ])("an unsigned field ends at its largest value", (codec, max) => {
    expect(decode(codec, encode(codec, max))).toBe(max);
    expect(() => encode(codec, max + 1)).toThrow(badInput(`from 0 to ${max}`));
  });

  test("a slot that no shelf has is refused", () => {
    const reset = { terminal: 1, shelf: 1, slot: 27, action: "reset" };
    expect(() => commandOid(softwareActivation, reset, 0)).toThrow(badInput("slot must be from 1 to 26, not 27"));
  });

  test("a payload or a key that is too long is refused", () => {
    const message = { terminal: 1, messageType: 1, operation: 0, payload: Buffer.alloc(56) };
    expect(() => commandOid(internalMessage, message, 0)).toThrow(badInput("from 0 to 55 octets"));
    const key = (length) => encode(genericKey, { specifier: 1, operation: "exact", key: Buffer.alloc(length) });
    expect(genericRecord.oid.split(".").length + 1 + key(108).length).toBe(128);
    expect(() => key(109)).toThrow(badInput("from 0 to 108 octets"));
  });

  test("a character that has no octet is refused, not sent as the NUL that deletes", () => {
    expect(alarmString.encode("Zü").value).toEqual(Buffer.from([0x5a, 0xfc]));
    expect(() => alarmString.encode("Ā")).toThrow(badInput("Latin-1"));
  });

  test("a second link that is not there is read back as null", () => {
    const [argument] = samplesOf(getCircuitStatistics.argument, 1);
    const single = { ...argument, secondUplink: null };
    expect(decode(getCircuitStatistics.argument, encode(getCircuitStatistics.argument, single))).toEqual(single);
  });

  test("a release needs its three numbers", () => {
    expect(() => encode(release, "9.0")).toThrow(badInput("3 parts"));
  });
});

describe("fragments", () => {
  test("packed records come back whole and in order", () => {
    const property = fc.property(fc.array(buffer({ maxLength: 252 }), { maxLength: 30 }), (records) => {
      const fragments = packFragments(records);
      expect(fragments.flatMap(splitFragment)).toEqual(records);
      expect(fragments.filter(({ length }) => length > MAX_FRAGMENT_BYTES)).toEqual([]);
    });
    fc.assert(property, { seed });
  });

  test("a full system's plugins take 164", () => {
    const record = encode(pluginTable.dump.record, { terminal: 1, shelf: 1, slot: 1, type: 1 });
    expect(packFragments(Array(6864).fill(record))).toHaveLength(164);
  });

  test("arbitrary bytes are records or bad data", () => {
    fc.assert(
      fc.property(anyOctets, (bytes) => expectValueOrBadData(() => splitFragment(bytes))),
      { seed, numRuns: 2000 },
    );
  });

  test("padding is passed over, and a record beyond the count is not", () => {
    expect(splitFragment(Buffer.from([1, 1, 1, 7, 0, 0]))).toEqual([Buffer.from([7])]);
    expect(() => splitFragment(Buffer.from([1, 1, 1, 7, 1, 8]))).toThrow("more than the 1 records");
  });
});
