import { badData } from "../../errors.ts";
import type { Agent } from "../../snmp/agent.ts";
import { readOne } from "../../snmp/objects.ts";
import { childOf, compareArcs } from "../../snmp/oid.ts";
import { walk } from "../../snmp/walk.ts";
import { assumptions } from "./assumptions.ts";
import type { ByteOrder } from "./codec.ts";
import { firmwareOf } from "./firmware.ts";
import type { MibObject } from "./object.ts";
import { indexOf, inIndexOrder, type Table } from "./tables.ts";
import { readFragments, recordsOf } from "./transaction.ts";

/** A table's rows by ReadTable, or undefined where the plain table shows that the dump is not to be believed. */
export async function dumpTable<Row>(agent: Agent, table: Table<Row>, terminal: number): Promise<Row[] | undefined> {
  let fragments = await fragmentsOf(agent, table, terminal);
  // Only a second dump can tell such a table's emptiness from a dropped transaction.
  if (fragments.length === 0 && table.bordersOnDanger) fragments = await fragmentsOf(agent, table, terminal);
  const order = firmwareOf(agent).byteOrders.get(table.name) ?? (await checkByteOrder(agent, table, fragments));
  if (!order) return undefined;

  const records = recordsOf(table.dump, fragments, order);
  const rows = inIndexOrder(table, records).filter((row) => !terminal || indexOf(table, row)[0] === terminal);
  rows.forEach((row, at) => {
    const before = rows[at - 1];
    if (before && compareArcs(indexOf(table, before), indexOf(table, row)) === 0) {
      throw badData(`The agent's dump lists ${indexOf(table, row).join("-")} twice`);
    }
  });

  if (await endsAfter(agent, table, terminal, rows.at(-1))) return rows;
  agent.log.warn({ table: table.name }, "A dump ended before the table did; walking it");
  return undefined;
}

async function fragmentsOf<Row>(agent: Agent, table: Table<Row>, terminal: number): Promise<Buffer[]> {
  const fragments: Buffer[] = [];
  for await (const fragment of readFragments(agent, table.dump, { terminal })) fragments.push(fragment);
  return fragments;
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
