import { Dispute, Flaw, orFlaw, placeOf } from "./flaw.ts";
import { moduleKey } from "./module-name.ts";
import type { Found } from "./scope.ts";

/** What two copies mean between them, or undefined if they disagree. */
export type Agree<T> = (a: T, b: T, dispute: () => Dispute) => T | undefined;

/** What a name means that leads to several definitions. A broken one is passed over, and the rest must agree. */
export class Consensus {
  /** One for each pair of copies, so that one warning lists all that it costs. */
  private readonly disputes = new Map<string, Dispute>();

  of<T>(copies: readonly Found[], meaningOf: (found: Found) => T, agree: Agree<T>): T {
    if (copies.length === 1) return meaningOf(copies[0] as Found);
    const sound: { found: Found; meaning: T }[] = [];
    let broken: Flaw | undefined;
    for (const found of copies) {
      const meaning = orFlaw(() => meaningOf(found));
      if (meaning instanceof Dispute) throw meaning;
      if (meaning instanceof Flaw) broken ??= meaning;
      else sound.push({ found, meaning });
    }
    const [first, ...others] = sound;
    if (!first) throw broken ?? new TypeError("There is no copy");
    return others.reduce((all, { found, meaning }) => {
      const withFirst = (): Dispute => this.dispute(first.found, found);
      const both = agree(all, meaning, withFirst);
      if (both !== undefined) return both;
      const rival = sound.find((other) => agree(other.meaning, meaning, withFirst) === undefined);
      throw this.dispute((rival ?? first).found, found);
    }, first.meaning);
  }

  private dispute(first: Found, { module, definition: { name } }: Found): Dispute {
    const other = placeOf(first.definition.name);
    const key = JSON.stringify([name.text, placeOf(name), other]);
    const message =
      moduleKey(module.name.text) === moduleKey(first.module.name.text)
        ? `This copy of ${module.name.text} and the one at ${other} disagree about ${name.text}. List only the device's own`
        : `${module.name.text} and ${first.module.name.text} at ${other} disagree about ${name.text}, and its user imports it from neither`;
    const dispute = this.disputes.get(key) ?? new Dispute(name, message);
    this.disputes.set(key, dispute);
    return dispute;
  }
}
