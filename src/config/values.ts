// The kinds of value in our files. Each arrives as text, and is taken as people type it.
import { z } from "zod";

export const text = z.string().min(1, "must not be empty");

export function whole(min: number, max: number): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.preprocess(
    (value) => (typeof value === "string" && /^\s*([+-]?\d+|0x[\da-f]+)\s*$/i.test(value) ? Number(value) : value),
    z.int({ error }).min(min, { error }).max(max, { error }),
  );
}

const truths = new Map([
  ...["true", "yes", "on"].map((word) => [word, true] as const),
  ...["false", "no", "off"].map((word) => [word, false] as const),
]);

export const flag = z.preprocess(
  (value) => (typeof value === "string" ? (truths.get(value.trim().toLowerCase()) ?? value) : value),
  z.boolean({ error: "must be true or false" }),
);

/** One of the words, in any case. `tidy` takes other spellings to them. */
export function choice<const T extends string>(words: readonly T[], tidy = (word: string) => word): z.ZodType<T> {
  const match = (word: string): string => words.find((known) => known.toLowerCase() === word) ?? word;
  return z.preprocess(
    (value) => (typeof value === "string" ? match(tidy(value.trim().toLowerCase())) : value),
    z.enum(words, { error: `must be one of ${words.join(", ")}` }),
  );
}

/** A list, or its only item. */
export function listOf<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z.preprocess((value) => (typeof value === "string" ? [value] : value), z.array(item));
}

export function complain(context: z.RefinementCtx, path: PropertyKey[], message: string): void {
  context.addIssue({ code: "custom", path, message });
}

/** Complains of each item whose `key` an earlier one has. */
export function unique<K extends string>(key: K): (items: Record<K, unknown>[], context: z.RefinementCtx) => void {
  return (items, context) => {
    const seen = new Set<unknown>();
    items.forEach((item, at) => {
      if (seen.has(item[key])) complain(context, [at, key], "is the same as an earlier one");
      seen.add(item[key]);
    });
  };
}
