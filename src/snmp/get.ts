import type { GatewayError } from "../errors.ts";
import { refusal, type Link } from "./link.ts";
import { statusOf } from "./message.ts";
import type { Oid } from "./oid.ts";
import { exchangeDivisible, fitting, type Wanted } from "./sizing.ts";
import { isAbsent, type Value } from "./value.ts";

/** A value, null where the agent has none, or the error with which it refused this one. */
export type Answer = Value | null | GatewayError;

/** Told of a name that has failed a request. Gives others that must be missing too, and need not fail one each. */
type AlsoMissing = (oid: Oid) => Promise<readonly Oid[]>;

/** Gets many objects in as few requests as the agent allows. One missing or refused object costs only itself. */
export async function getEach(link: Link, wanted: readonly Wanted[], alsoMissing?: AlsoMissing): Promise<Answer[]> {
  const answers = new Map<string, Answer>();
  await getInto(answers, link, [...new Map(wanted.map((item) => [item.oid, item])).values()], alsoMissing);
  return wanted.map(({ oid }) => answers.get(oid) ?? null);
}

async function getInto(
  answers: Map<string, Answer>,
  link: Link,
  left: Wanted[],
  alsoMissing?: AlsoMissing,
): Promise<void> {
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
    // In SNMPv1 one bad name fails the whole request. The reply should say which; if it does not, halve to find it.
    const at = batch.length === 1 ? 0 : reply.index - 1;
    const culprit = batch[at];
    if (culprit) {
      const missing = statusOf(reply) === "noSuchName";
      answers.set(culprit.oid, missing ? null : refusal(reply));
      const settled = new Set([culprit.oid, ...(missing && alsoMissing ? await alsoMissing(culprit.oid) : [])]);
      left = left.filter(({ oid }) => !settled.has(oid));
    } else {
      const half = Math.ceil(batch.length / 2);
      await getInto(answers, link, left.splice(0, half), alsoMissing);
      await getInto(answers, link, left.splice(0, batch.length - half), alsoMissing);
    }
  }
}
