import fc from "fast-check";

/** PROPERTY_SEED and PROPERTY_RUNS, a multiplier, search further than the fixed run does. */
export function forAll(runs, ...arbitrariesAndCheck) {
  const check = arbitrariesAndCheck.pop();
  const property = fc.asyncProperty(...arbitrariesAndCheck, async (...values) => void (await check(...values)));
  const { PROPERTY_SEED = 7, PROPERTY_RUNS = 1 } = process.env;
  return fc.assert(property, {
    seed: Number(PROPERTY_SEED),
    numRuns: runs * Number(PROPERTY_RUNS),
    endOnFailure: true,
  });
}

export const bytes = fc.uint8Array({ maxLength: 100, size: "max" }).map((octets) => Buffer.from(octets));

export const awkward = fc.constantFrom(
  ...`- -1 0 1e999 99999999999999999999 NaN null __proto__ constructor " ' \\ { } [ ] : , @ * & ! \${X} <<: ...`.split(
    " ",
  ),
  ...["", " ", "\n", "\t", "\0", "\ufeff", "é"],
);

/** One of the samples, with a few stretches cut, doubled or overwritten. */
export function mutated(...samples) {
  const edit = fc.tuple(fc.noBias(fc.nat()), fc.nat(6), fc.option(fc.oneof(awkward, fc.uint8Array({ maxLength: 3 }))));
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 3 })).map(([sample, edits]) =>
    edits.reduce((whole, [place, length, put]) => {
      const at = place % (whole.length + 1);
      const stretch = whole.subarray(at, at + length);
      const middle = put === null ? [stretch, stretch] : [Buffer.from(put)];
      return Buffer.concat([whole.subarray(0, at), ...middle, whole.subarray(at + length)]);
    }, Buffer.from(sample)),
  );
}

export const bytesLike = (...samples) => fc.oneof(bytes, { arbitrary: mutated(...samples), weight: 4 });
export const textLike = (...samples) => bytesLike(...samples).map(String);

/** An id or a cursor, edited inside its encoding. */
export const opaqueLike = (...samples) =>
  bytesLike(...samples.map((sample) => Buffer.from(sample, "base64url"))).map((text) => text.toString("base64url"));

/** Some of the pieces, in any order. */
export const joined = (pieces, separator = "") =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((some) => some.join(separator));

/** Mostly one of the good values, so that an input of many fields gets past its first check. */
export const mostly = (good, odd) => fc.oneof({ arbitrary: fc.constantFrom(...good), weight: 5 }, odd);

const pathsIn = (value) =>
  Object.entries(typeof value === "object" ? (value ?? {}) : {}).flatMap(([key, inner]) => [
    [key],
    ...pathsIn(inner).map((path) => [key, ...path]),
  ]);

/** The sample, with one value at any depth replaced or left out. */
export function reshaped(sample) {
  const value = fc.oneof(fc.jsonValue({ maxDepth: 1 }), awkward, fc.constant(undefined));
  return fc.tuple(fc.constantFrom(...pathsIn(sample)), value).map(([path, put]) => {
    const copy = JSON.parse(JSON.stringify(sample));
    path.slice(0, -1).reduce((within, key) => within[key], copy)[path.at(-1)] = put;
    return copy;
  });
}

export const snmpValue = fc.oneof(
  fc.record({ type: fc.constant("integer"), value: fc.oneof(fc.integer(), fc.integer({ min: -1, max: 40 })) }),
  fc.record({ type: fc.constantFrom("counter", "gauge", "timeTicks"), value: fc.nat() }),
  fc.record({ type: fc.constant("counter64"), value: fc.bigInt(0n, 2n ** 64n - 1n) }),
  fc.record({ type: fc.constantFrom("octets", "opaque"), value: bytes }),
  fc.record({ type: fc.constant("ipAddress"), value: fc.ipV4() }),
  fc.constant({ type: "oid", value: "1.3.6.1" }),
  fc.record({ type: fc.constantFrom("null", "noSuchObject", "noSuchInstance", "endOfMibView") }),
);

/** What happens to one varbind: it gets any other value, or keeps its type and length and gets other contents. */
export const spoiling = fc
  .tuple(fc.boolean(), snmpValue, fc.noBias(fc.nat()), fc.nat(255))
  .map(([whole, other, at, octet]) => (varbind) => {
    const { value } = varbind;
    if (!whole && value.type === "integer") return { ...varbind, value: { ...value, value: octet % 2 ? at : octet } };
    if (whole || value.type !== "octets") return { ...varbind, value: other };
    const octets = Buffer.from(value.value);
    octets[at % octets.length] = octet;
    return { ...varbind, value: { ...value, value: octets } };
  });

/** Gives the work's result, or undefined if it throws an error of this type. */
export async function unlessRefused(type, work) {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof type)) throw error;
  }
}

/** Every error has a code, and the gateway has met nothing that it did not expect. */
export function expectTyped({ logs }, { errors = [] } = {}) {
  expect(logs.splice(0).filter(({ err }) => err)).toEqual([]);
  expect(errors.filter(({ extensions }) => /^(undefined|INTERNAL)/.test(extensions?.code))).toEqual([]);
}
