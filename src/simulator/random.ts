import { createHash } from "node:crypto";
import { unsafeUniformIntDistribution, xoroshiro128plus, type RandomGenerator } from "pure-rand";

/** A number from 0 up to 1 that depends on the keys alone. */
export function noise(...keys: (string | number)[]): number {
  return createHash("sha1").update(keys.join()).digest().readUInt32BE() / 2 ** 32;
}

/** A stream of choices that depends on the keys alone. */
export class Random {
  private readonly generator: RandomGenerator;

  constructor(...keys: (string | number)[]) {
    this.generator = xoroshiro128plus(noise(...keys) * 2 ** 32);
  }

  between(min: number, max: number): number {
    return unsafeUniformIntDistribution(min, max, this.generator);
  }

  chance(probability: number): boolean {
    return this.between(0, 999_999) < probability * 1_000_000;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)] as T;
  }
}
