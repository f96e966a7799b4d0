import type { GatewayError } from "../errors.ts";
import { exchangeDivisible } from "./divisible.ts";
import { refusal, type Link } from "./link.ts";
import { statusOf } from "./message.ts";
import { hasTaken, wasRefusedForCount } from "./object-count.ts";
import type { Oid } from "./oid.ts";
import { fitting, type Wanted } from "./sizing.ts";
import { isAbsent, type Value } from "./value.ts";

/** A value, null where the agent has none, or the error with which it refused this one. */
export type Answer = Value | null | GatewayError;

/** Told of a name that has failed a request. Gives others that must be missing too, and need not fail one each. */
type AlsoMissing = (oid: Oid) => Promise<readonly Oid[]>;

/** Gets many objects in as few requests as the agent allows. One missing or refused object costs only itself. */
export async function getEach(link: Link, wanted: readonly Wanted[], alsoMissing?: AlsoMissing): Promise<Answer[]> {
  const distinct = [...new Map(wanted.map((item) => [item.oid, item])).values()];
  const reading: Reading = { link, alsoMissing, answers: new Map(), refusals: 0, mostRefused: 0 };
  const { answers } = reading;
  await getInto(reading, [...distinct]);
  // An agent that takes few objects to a request may say that a name is missing when it is only one too many.
  if (await isOverLimit(reading)) {
    await getInto(
      reading,
      distinct.filter(({ oid }) => !answers.get(oid)),
    );
  }
  return wanted.map(({ oid }) => answers.get(oid) ?? null);
}

interface Reading {
  link: Link;
  alsoMissing?: AlsoMissing;
  answers: Map<string, Answer>;
  /** How many requests have had a `noSuchName` that nothing else explains. */
  refusals: number;
  /** The most objects in one of those. */
  mostRefused: number;
}

async function isOverLimit({ link, mostRefused }: Reading): Promise<boolean> {
  return link.traits.objects < mostRefused || wasRefusedForCount(link, "get", mostRefused);
}

/** An answer for as many objects as were refused shows that their number was not at fault, and saves a probe. */
function filled(link: Link, left: readonly Wanted[], count: number): readonly Wanted[] {
  if (left.length >= count || hasTaken(link, "get", count)) return left;
  return Array.from({ length: count }, (_, at) => left[at % left.length] as Wanted);
}

async function getInto(reading: Reading, left: Wanted[]): Promise<void> {
  const { link, answers, alsoMissing } = reading;
  let fillTo = 0;
  while (left.length > 0) {
    const { batch, bytes } = fitting(link, filled(link, left, fillTo));
    fillTo = 0;
    const request = { type: "get", oids: batch.map(({ oid }) => oid) } as const;
    const reply = await (batch.length > 1 ? exchangeDivisible(link, request, bytes) : link.exchange(request));
    if (reply === "divide") continue;

    if (reply.status === 0) {
      for (const { oid, value } of reply.varbinds) answers.set(oid, isAbsent(value) ? null : value);
      left.splice(0, batch.length);
      continue;
    }
    const missing = statusOf(reply) === "noSuchName";
    // In SNMPv1 one bad name fails the whole request. The reply should say which; if it does not, halve to find it.
    const at = batch.length === 1 ? 0 : reply.index - 1;
    const culprit = batch[at];
    const explained = culprit && missing && alsoMissing ? await alsoMissing(culprit.oid) : [];
    const inDoubt = missing && explained.length === 0;
    if (inDoubt) {
      reading.mostRefused = Math.max(reading.mostRefused, batch.length);
      // A whole request's worth of missing names is reason enough to look for a limit at once.
      if (++reading.refusals === reading.mostRefused) await isOverLimit(reading);
    }
    if (culprit) {
      answers.set(culprit.oid, missing ? null : refusal(reply));
      const settled = new Set([culprit.oid, ...explained]);
      left = left.filter(({ oid }) => !settled.has(oid));
      if (inDoubt) fillTo = batch.length;
    } else {
      const asked = left.splice(0, batch.length);
      await getInto(reading, asked.splice(0, Math.ceil(asked.length / 2)));
      await getInto(reading, asked);
    }
  }
}
