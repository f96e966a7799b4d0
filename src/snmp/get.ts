import type { GatewayError } from "../errors.ts";
import { refusal, type Link } from "./link.ts";
import { statusOf } from "./message.ts";
import { exchangeDivisible, fitting, type Wanted } from "./sizing.ts";
import { isAbsent, type Value } from "./value.ts";

/** A value, null where the agent has none, or the error with which it refused this one. */
export type Answer = Value | null | GatewayError;

/** Gets many objects in as few requests as the agent allows. One missing or refused object costs only itself. */
export async function getEach(link: Link, wanted: readonly Wanted[]): Promise<Answer[]> {
  const answers = new Map<string, Answer>();
  await getInto(answers, link, [...new Map(wanted.map((item) => [item.oid, item])).values()]);
  return wanted.map(({ oid }) => answers.get(oid) ?? null);
}

async function getInto(answers: Map<string, Answer>, link: Link, left: Wanted[]): Promise<void> {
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
      answers.set(culprit.oid, statusOf(reply) === "noSuchName" ? null : refusal(reply));
      left.splice(at, 1);
    } else {
      const half = Math.ceil(batch.length / 2);
      await getInto(answers, link, left.splice(0, half));
      await getInto(answers, link, left.splice(0, batch.length - half));
    }
  }
}
