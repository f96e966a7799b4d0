import { GraphQLError } from "graphql";
import { DateTime } from "luxon";
import { builder } from "./builder.ts";

function refuse(message: string): never {
  throw new GraphQLError(message, { extensions: { code: "BAD_USER_INPUT" } });
}

builder.scalarType("DateTime", {
  description: "A moment, as RFC 3339. Output is in UTC. Input needs its offset, such as `Z` or `-05:00`.",
  specifiedByURL: "https://datatracker.ietf.org/doc/html/rfc3339",
  serialize: (instant) => new Date(instant).toISOString(),
  parseValue(value) {
    const text = typeof value === "string" ? value.toUpperCase().replace(" ", "T") : "";
    const time = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/.test(text) && DateTime.fromISO(text);
    return time && time.isValid ? time.toMillis() : refuse("A DateTime looks like 2026-07-04T13:00:00-05:00");
  },
});

builder.scalarType("Hex", {
  description: "Bytes. Output is lower-case hex with no separators. Input may use either case, spaces, colons or 0x.",
  serialize: (bytes) => (typeof bytes === "string" ? bytes : bytes.toString("hex")),
  parseValue(value) {
    const groups = typeof value === "string" ? value.split(/[\s:]+/).map((group) => group.replace(/^0x/i, "")) : ["?"];
    // "1 2" could be one octet or two.
    if (groups.some((group) => group.length % 2 || /[^\da-f]/i.test(group))) {
      refuse('Hex is a string with two hex digits for each octet, such as "01 0a ff"');
    }
    return Buffer.from(groups.join(""), "hex");
  },
});

builder.scalarType("SafeInt", {
  description: "A whole number up to 2^53 - 1, as a JSON number. Counters outgrow GraphQL's Int.",
  serialize(value) {
    if (Number.isSafeInteger(value)) return value;
    throw new GraphQLError(`${value} is not a whole number that JSON holds exactly`);
  },
  parseValue: (value) =>
    Number.isSafeInteger(value) ? (value as number) : refuse("A SafeInt is a whole number up to 2^53 - 1"),
});

builder.scalarType("Counter64", {
  description: "A whole number from 0 to 2^64 - 1. It is always a decimal string, since JSON would round it.",
  serialize: (decimal) => decimal,
  parseValue: (value) =>
    typeof value === "string" && /^\d{1,20}$/.test(value) && BigInt(value) < 2n ** 64n
      ? value
      : refuse("A Counter64 is a string of decimal digits, up to 2^64 - 1"),
});
