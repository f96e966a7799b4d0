import { badData, GatewayError } from "../../errors.ts";
import type { Agent } from "../../snmp/agent.ts";
import { readOne, type Instance } from "../../snmp/objects.ts";
import { childOf } from "../../snmp/oid.ts";
import type { Value } from "../../snmp/value.ts";
import { walk } from "../../snmp/walk.ts";
import { terminalStatuses } from "./codes.ts";
import { agentTerminal } from "./objects/system.ts";
import { TERMINAL_NUMBERS } from "./place.ts";
import { columnsOf, inIndexOrder, terminalStatusTable, type Table } from "./tables.ts";

/** A table's rows from its plain columns. A terminal of 0 means every terminal. */
export async function walkTable<Row>(agent: Agent, table: Table<Row>, terminal: number): Promise<Row[]> {
  if (table.bordersOnDanger && (await standsAlone(agent, table))) return [];
  if (table.snapshot && !(await hasOwnLink(agent, table))) return [];
  const columns = columnsOf(table);
  const objects = columns.length > 0 ? columns.map(([, object]) => object) : [table.first];
  // Walking the terminals side by side takes as many round trips as the largest has rows, not as the system has.
  const sideBySide = table.index.length > 1 && !table.bordersOnDanger;
  const prefixes = terminal ? [[terminal]] : sideBySide ? TERMINAL_NUMBERS.map((number) => [number]) : [[]];
  const branches = objects.flatMap(({ oid, bytes }, column) =>
    prefixes.map((prefix) => ({ root: childOf(oid, prefix), bytes, column, prefix })),
  );
  const leaves = await walk(agent.link, branches, { maxRows: agent.maxRows });

  const found = new Map<string, { index: number[]; values: Value[] }>();
  branches.forEach(({ column, prefix }, at) => {
    for (const leaf of leaves[at] ?? []) {
      const index = [...prefix, ...leaf.index];
      const row = found.get(index.join()) ?? { index, values: [] };
      row.values[column] = leaf.value;
      found.set(index.join(), row);
    }
  });
  const rows = [...found.values()].map(({ index, values }) => {
    if (index.length !== table.index.length) throw badData(`The agent has a row with the odd index ${index.join("-")}`);
    const cells = columns.map(([key, object], column) => {
      const value = values[column];
      if (!value) throw badData(`The agent's row ${index.join("-")} lacks its ${String(key)}`);
      return [key, object.decode(value)];
    });
    return Object.fromEntries([...table.index.map((key, at) => [key, index[at]]), ...cells]) as Row;
  });
  return inIndexOrder(table, rows);
}

/** Whether a table of links must be empty: the agent's terminal has no other to be linked to. */
async function standsAlone<Row>(agent: Agent, { snapshot }: Table<Row>): Promise<boolean> {
  const terminals = await walkTable(agent, terminalStatusTable, 0);
  return terminals.filter(({ status }) => snapshot || status !== terminalStatuses.UNREACHABLE).length < 2;
}

/**
 * The terminals of today do not show that a snapshot of links has rows, so this looks for one by GET. The agent notes only
 * links that it can reach, so if there are any, one ends in its own terminal.
 */
async function hasOwnLink<Row>({ link }: Agent, { first }: Table<Row>): Promise<boolean> {
  const get = async (instance: Instance<number>): Promise<number | null> => {
    const value = await readOne(link, instance);
    return value;
  };
  const own = await get({ object: agentTerminal });
  if (!own)
    throw new GatewayError(
      "NOT_SUPPORTED",
      "The agent does not say which terminal it is in, so its table of links cannot be walked safely",
    );
  for (const other of TERMINAL_NUMBERS.filter((number) => number !== own)) {
    if ((await get({ object: first, index: [Math.min(own, other), Math.max(own, other)] })) !== null) return true;
  }
  return false;
}
