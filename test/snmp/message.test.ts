import fc from "fast-check";
import { GatewayError, orError } from "../../src/errors.ts";
import { decodeMessage, encodeMessage } from "../../src/snmp/message.ts";
import { SEED } from "./peer.ts";

const runs = { seed: SEED, numRuns: 1000 };
const u32 = fc.integer({ min: 0, max: 2 ** 32 - 1 });
const oid = fc
  .tuple(fc.constantFrom("0.0", "1.3", "2.39", "2.999"), fc.array(u32))
  .map((parts) => parts.flat().join("."));
const typed = (value, ...types) => fc.record({ type: fc.constantFrom(...types), value });
const value = fc.oneof(
  typed(fc.integer(), "integer"),
  typed(u32, "counter", "gauge", "timeTicks"),
  typed(fc.bigInt(0n, 2n ** 64n - 1n), "counter64"),
  typed(
    fc.uint8Array({ maxLength: 300, size: "max" }).map((bytes) => Buffer.from(bytes)),
    "octets",
    "opaque",
  ),
  typed(oid, "oid"),
  typed(fc.ipV4(), "ipAddress"),
  fc.record({ type: fc.constantFrom("null", "noSuchObject", "noSuchInstance", "endOfMibView") }),
);
const varbinds = fc.array(fc.record({ oid, value }));
const type = fc.constantFrom("get", "getNext", "response", "set", "getBulk", "inform", "trap", "report");
const pdu = fc.oneof(
  fc.record({ type, id: fc.integer(), status: fc.nat(18), index: fc.nat(), varbinds }),
  fc.record({
    type: fc.constant("trapV1"),
    enterprise: oid,
    agentAddress: fc.ipV4(),
    generic: fc.nat(6),
    specific: fc.nat(),
    uptime: u32,
    varbinds,
  }),
);
const message = fc.record({ version: fc.constantFrom("1", "2c"), community: fc.string(), pdu });

function expectMessageOrBadData(datagram) {
  const result = orError(() => decodeMessage(datagram));
  if (result instanceof GatewayError) expect(result.code).toBe("BAD_DEVICE_DATA");
  else expect(decodeMessage(encodeMessage(result)).pdu.varbinds).toEqual(result.pdu.varbinds);
}

test("every message survives the round trip", () => {
  fc.assert(
    fc.property(message, (sent) => void expect(decodeMessage(encodeMessage(sent))).toEqual(sent)),
    runs,
  );
});

test("arbitrary bytes are a message or bad data", () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => expectMessageOrBadData(Buffer.from(bytes))),
    runs,
  );
});

test("a damaged message is a message or bad data", () => {
  const property = fc.property(
    message,
    fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 }),
    (sent, damage) => {
      const datagram = encodeMessage(sent);
      for (const [at, octet] of damage) datagram[at % datagram.length] = octet;
      expectMessageOrBadData(datagram);
    },
  );
  fc.assert(property, runs);
});

test("a message cut off anywhere is bad data", () => {
  const property = fc.property(message, fc.nat(), (sent, at) => {
    const datagram = encodeMessage(sent);
    expect(orError(() => decodeMessage(datagram.subarray(0, at % datagram.length))).code).toBe("BAD_DEVICE_DATA");
  });
  fc.assert(property, runs);
});
