// Following branches in the order in which the agent gives their rows.
import { badData, GatewayError } from "../errors.ts";
import { exchangeDivisible } from "./divisible.ts";
import { refusal, type Link, type Read } from "./link.ts";
import { statusOf, type Pdu } from "./message.ts";
import { childOf, compareOids, indexBelow, isBelow, type Oid } from "./oid.ts";
import { fitting, repeating, type Wanted } from "./sizing.ts";
import type { Value, Varbind } from "./value.ts";
import { isMisframed } from "./varbinds.ts";

export interface Leaf {
  /** The numbers that follow the branch's root. */
  index: number[];
  value: Value;
}

export interface WalkOptions {
  /** Stop each branch after this many leaves. 1 with no `after` asks whether there is any, and gives the agent's first. */
  first?: number;
  /** A branch with more leaves than this is an error. */
  maxRows: number;
  /** GETBULK reads on past a branch's end, so it is only for agents with nothing dangerous to step on. */
  bulk?: boolean;
  /** Told of a branch that the agent refuses, by its place in the list. The others then go on. */
  onRefused?(branch: number, error: GatewayError): void;
}

export interface Cursor extends Wanted {
  branch: number;
  root: Oid;
  leaves: Leaf[];
  done: boolean;
  /** The rows so far, where they may come in any order. */
  seen?: Set<Oid>;
  /** What the step out of the branch landed on. */
  exit?: Varbind;
}

export async function follow(link: Link, cursors: Cursor[], options: WalkOptions): Promise<Leaf[][]> {
  for (let open = cursors; open.length > 0; open = open.filter(({ done }) => !done)) {
    await (options.bulk && link.traits.bulk ? stepInBulk(link, open, options) : step(link, open, options));
  }
  return cursors.map(({ leaves }) => leaves);
}

export function tooManyRows(maxRows: number): GatewayError {
  const message = `The table has more than ${maxRows} rows (limits.walkRows)`;
  return new GatewayError("LIMIT_EXCEEDED", message, { limit: "walkRows" });
}

export function circle(): GatewayError {
  return badData("The agent repeated a row, and goes round in a circle");
}

async function step(link: Link, open: Cursor[], options: WalkOptions): Promise<void> {
  const { batch, bytes } = fitting(link, open);
  const request: Read = { type: "getNext", oids: batch.map(({ oid }) => oid) };
  const reply = await (batch.length > 1 ? exchangeDivisible(link, request, bytes) : link.exchange(request));
  if (reply === "divide") return;
  if (reply.status === 0) return advance(batch, reply, options);
  // `noSuchName` is SNMPv1's end of the agent's view.
  const refused = statusOf(reply) !== "noSuchName";
  if (refused && !options.onRefused) throw refusal(reply);

  const ended = batch[batch.length === 1 ? 0 : reply.index - 1];
  if (ended && refused) options.onRefused?.(ended.branch, refusal(reply));
  if (ended) ended.done = true;
  else for (const cursor of batch) await step(link, [cursor], options);
}

async function stepInBulk(link: Link, open: Cursor[], options: WalkOptions): Promise<void> {
  const { batch, bytes: once } = fitting(link, open);
  const needed = (options.first ?? Infinity) - Math.min(...batch.map(({ leaves }) => leaves.length));
  const { repetitions, bytes } = repeating(link, once, needed);
  if (repetitions === 1) return step(link, open, options);

  const request: Read = { type: "getBulk", oids: batch.map(({ oid }) => oid), repetitions };
  const reply = await exchangeDivisible(link, request, bytes);
  if (reply === "divide") return;
  if (reply.status === 0 && reply.varbinds.length > 0) return advance(batch, reply, options);
  // GETBULK was refused. It is at fault only if GETNEXT works where it did not.
  const { objects } = link.traits;
  await step(link, open, options);
  if (link.traits.objects === objects) link.traits.bulk = false;
}

function advance(batch: Cursor[], reply: Pdu, options: WalkOptions): void {
  for (const [at, varbind] of reply.varbinds.entries()) {
    const cursor = batch[at % batch.length];
    if (cursor && !cursor.done) take(cursor, varbind, options);
    // Only its place says which branch a varbind is of, and the places after this one are in doubt.
    if (isMisframed(varbind.value)) return;
  }
}

function take(cursor: Cursor, { oid, value }: Varbind, { first, maxRows }: WalkOptions): void {
  const ended = value.type === "endOfMibView";
  if (!ended) checkOrder(cursor, oid);
  if (ended || !isBelow(oid, cursor.root)) {
    cursor.done = true;
    if (!ended) cursor.exit = { oid, value };
    return;
  }
  if (cursor.leaves.length === maxRows) throw tooManyRows(maxRows);
  cursor.leaves.push({ index: indexBelow(oid, cursor.root), value });
  cursor.seen?.add(oid);
  cursor.oid = oid;
  cursor.done = cursor.leaves.length === first;
}

function checkOrder({ root, oid: previous, leaves, seen }: Cursor, oid: Oid): void {
  if (!seen && compareOids(oid, previous) > 0) return;
  // No order of a table's rows leads there.
  if (seen && compareOids(oid, root.slice(0, root.lastIndexOf("."))) < 0) {
    throw badData("The agent went backward out of a table");
  }
  const repeated = seen ? seen.has(oid) : leaves.some(({ index }) => childOf(root, index) === oid);
  if (repeated || oid === previous || oid === root) throw circle();
  if (seen) return;
  throw badData(
    "The agent went backward in a table. If its rows are out of order, set the device's unorderedRows: true",
  );
}
