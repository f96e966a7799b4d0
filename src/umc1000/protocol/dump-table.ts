import { badData } from "../../errors.ts";
import type { Agent } from "../../snmp/agent.ts";
import { readOne } from "../../snmp/objects.ts";
import { childOf } from "../../snmp/oid.ts";
import { walk } from "../../snmp/walk.ts";
import { assumptions } from "./assumptions.ts";
import type { ByteOrder } from "./codec.ts";
import { DumpedFragments } from "./dumped-fragments.ts";
import { firmwareOf } from "./firmware.ts";
import type { MibObject } from "./object.ts";
import { compareRows, indexOf, inIndexOrder, type Table } from "./tables.ts";
import { recordsOf } from "./transaction.ts";

/** A table's rows by ReadTable, or undefined where the plain table shows that the dump is not to be believed. */
export async function dumpTable<Row>(agent: Agent, table: Table<Row>, terminal: number): Promise<Row[] | undefined> {
  const known = firmwareOf(agent).byteOrders.get(table.name);
  const read = (): Promise<DumpedFragments<Row>> =>
    DumpedFragments.read(agent, table, terminal, known ?? assumptions.dumpByteOrder);
  let dump = await read();
  // Only a second dump can tell such a table's emptiness from a dropped transaction.
  if (dump.fragments.length === 0 && table.bordersOnDanger) dump = await read();
  const order = known ?? (await checkByteOrder(agent, table, dump.fragments));
  if (!order) return undefined;

  const rows = inIndexOrder(table, dump.records(order)).filter(
    (row) => !terminal || indexOf(table, row)[0] === terminal,
  );
  const doubled = rows.find((row, at) => at > 0 && compareRows(table, rows[at - 1] as Row, row) === 0);
  if (doubled) throw badData(`The agent's dump lists ${indexOf(table, doubled).join("-")} twice`);

  if (await endsAfter(agent, table, terminal, rows.at(-1))) return rows;
  agent.log.warn({ table: table.name }, "A dump ended before the table did; walking it");
  return undefined;
}

/** A transaction that the agent has dropped ends just like a whole one. The plain table knows better. */
async function endsAfter<Row>(agent: Agent, table: Table<Row>, terminal: number, last?: Row): Promise<boolean> {
  if (last === undefined && table.bordersOnDanger) return true;
  const prefix = terminal ? [terminal] : [];
  const after = last && indexOf(table, last).slice(prefix.length);
  const branch = { root: childOf(table.first.oid, prefix), after, bytes: table.first.bytes };
  const [more] = await walk(agent.link, [branch], { first: 1, maxRows: agent.maxRows });
  return more?.length === 0;
}

/** The first record whose field reads differently in the two orders, read both ways. */
function firstTelling<Row>(
  table: Table<Row>,
  wide: keyof Row,
  fragments: Buffer[],
): { high: Row; low: Row } | undefined {
  for (const fragment of fragments) {
    const lows = recordsOf(table.dump, [fragment], "lowFirst");
    for (const [at, high] of recordsOf(table.dump, [fragment], "highFirst").entries()) {
      const low = lows[at] as Row;
      if (high[wide] !== low[wide]) return { high, low };
    }
  }
  return undefined;
}

/** Compares one two-octet field with a plain GET of it. Undefined when neither order agrees. */
async function checkByteOrder<Row>(
  agent: Agent,
  table: Table<Row>,
  fragments: Buffer[],
): Promise<ByteOrder | undefined> {
  const { wide } = table;
  if (!wide) return assumptions.dumpByteOrder;
  const telling = firstTelling(table, wide, fragments);
  if (!telling) return assumptions.dumpByteOrder;
  const { high: row, low } = telling;

  const object = table.columns[wide] as MibObject<unknown>;
  const plain = await readOne(agent.link, { object, index: indexOf(table, row) });
  // The row has just gone, and proves nothing either way.
  if (plain === null) return undefined;

  const order = plain === row[wide] ? "highFirst" : plain === low[wide] ? "lowFirst" : undefined;
  if (order) firmwareOf(agent).byteOrders.set(table.name, order);
  else firmwareOf(agent).walked.add(table.name);
  if (order !== assumptions.dumpByteOrder) {
    const finding = order ? "puts the low octet first" : "disagrees with its plain table, which will be walked";
    agent.log.warn({ table: table.name }, `This agent's dump ${finding}`);
  }
  return order;
}
