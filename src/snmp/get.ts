import type { GatewayError } from "../errors.ts";
import { exchangeDivisible } from "./divisible.ts";
import { refusal, type Link } from "./link.ts";
import { statusOf } from "./message.ts";
import { learnsObjectLimit } from "./object-count.ts";
import type { Oid } from "./oid.ts";
import { fitting, type Wanted } from "./sizing.ts";
import { isAbsent, type Value } from "./value.ts";

/** A value, null where the agent has none, or the error with which it refused this one. */
export type Answer = Value | null | GatewayError;

/** Told of a name that has failed a request. Gives others that must be missing too, and need not fail one each. */
type AlsoMissing = (oid: Oid) => Promise<readonly Oid[]>;

/** After so many refusals, going on to hope for an answer would cost more than a probe. */
const PATIENCE = 8;

/** Gets many objects in as few requests as the agent allows. One missing or refused object costs only itself. */
export async function getEach(link: Link, wanted: readonly Wanted[], alsoMissing?: AlsoMissing): Promise<Answer[]> {
  const distinct = [...new Map(wanted.map((item) => [item.oid, item])).values()];
  const reading: Reading = { link, alsoMissing, answers: new Map(), refusals: 0 };
  const { answers } = reading;
  await getInto(reading, [...distinct]);
  // An agent that takes one object to a request may say that a name is missing when it is only one too many.
  if (reading.refusals > 0 && (link.traits.objects === 1 || (await learnsObjectLimit(link, "get", 2)))) {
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
  /** How many requests for several objects have had `noSuchName`. */
  refusals: number;
}

async function getInto(reading: Reading, left: Wanted[]): Promise<void> {
  const { link, answers, alsoMissing } = reading;
  while (left.length > 0) {
    const { batch, bytes } = fitting(link, left);
    const request = { type: "get", oids: batch.map(({ oid }) => oid) } as const;
    const reply = await (batch.length > 1 ? exchangeDivisible(link, request, bytes) : link.exchange(request));
    if (reply === "divide") continue;

    if (reply.status === 0) {
      for (const { oid, value } of reply.varbinds) answers.set(oid, isAbsent(value) ? null : value);
      left.splice(0, batch.length);
      continue;
    }
    const missing = statusOf(reply) === "noSuchName";
    if (missing && batch.length > 1 && ++reading.refusals === PATIENCE) await learnsObjectLimit(link, "get", 2);
    // In SNMPv1 one bad name fails the whole request. The reply should say which; if it does not, halve to find it.
    const at = batch.length === 1 ? 0 : reply.index - 1;
    const culprit = batch[at];
    if (culprit) {
      answers.set(culprit.oid, missing ? null : refusal(reply));
      const settled = new Set([culprit.oid, ...(missing && alsoMissing ? await alsoMissing(culprit.oid) : [])]);
      left = left.filter(({ oid }) => !settled.has(oid));
    } else {
      const half = Math.ceil(batch.length / 2);
      await getInto(reading, left.splice(0, half));
      await getInto(reading, left.splice(0, batch.length - half));
    }
  }
}
