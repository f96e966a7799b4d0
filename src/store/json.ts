// JSON that also carries Buffers and bigints.

export function encode(value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, converted: unknown) {
    const original = this[key];
    if (Buffer.isBuffer(original)) return { $bytes: original.toString("base64") };
    return typeof original === "bigint" ? { $bigint: String(original) } : converted;
  });
}

/** Undefined for text that is damaged. */
export function decode(text: string): unknown {
  try {
    // A reviver makes a large table several times slower to parse.
    return JSON.parse(text, text.includes('{"$b') ? revive : undefined);
  } catch {
    return undefined;
  }
}

function revive(_key: string, value: { $bytes?: string; $bigint?: string } | null): unknown {
  if (value?.$bytes !== undefined) return Buffer.from(value.$bytes, "base64");
  return value?.$bigint === undefined ? value : BigInt(value.$bigint);
}
