import { GatewayError, hasCode, orError } from "../../errors.ts";
import type { Agent } from "../../snmp/agent.ts";
import { readObjects } from "../../snmp/objects.ts";
import { walk } from "../../snmp/walk.ts";
import { decode } from "./codec.ts";
import { dumpTable } from "./dump-table.ts";
import { firmwareOf } from "./firmware.ts";
import { splitFragment } from "./fragment.ts";
import { following, stepsBetween } from "./objects/sequences.ts";
import { indexOf, inIndexOrder, terminalStatusTable, type Table } from "./tables.ts";
import { walkTable } from "./walk-table.ts";

/** With more missed changes than this, reading the table again is no dearer. */
const MAX_MISSED = 32;

/** A table's rows in index order, by its dump where that works. A terminal of 0 means every terminal. */
export async function readTable<Row>(agent: Agent, table: Table<Row>, terminal: number): Promise<Row[]> {
  let refused = false;
  if (!firmwareOf(agent).walked.has(table.name)) {
    try {
      const rows = await dumpTable(agent, table, terminal);
      if (rows) return rows;
    } catch (error) {
      if (!hasCode(error, "NOT_SUPPORTED")) throw error;
      refused = true;
    }
  }
  const rows = await walkTable(agent, table, terminal);
  if (rows.length === 0) await requireTerminals(agent);
  // The refusal may have been of a terminal that does not exist, and not of the command.
  if (refused && (rows.length > 0 || !terminal)) {
    firmwareOf(agent).walked.add(table.name);
    agent.log.info({ table: table.name }, "This agent has no dump of the table, which will be walked");
  }
  return rows;
}

/** A table that is not there looks like an empty one, but a UMC1000 always knows the terminal that holds its agent. */
async function requireTerminals({ link, maxRows }: Agent): Promise<void> {
  const { oid: root, bytes } = terminalStatusTable.first;
  const [terminals] = await walk(link, [{ root, bytes }], { first: 1, maxRows });
  if (terminals?.length) return;
  throw new GatewayError("DEVICE_ERROR", "The agent lists no terminals. It is still starting, or is not a UMC1000's");
}

/**
 * Brings rows from one sequence number up to another by the table's history. That records additions alone, so the
 * answer is undefined unless every missed number has a row that adds something.
 */
export async function applyAdditions<Row>(
  { link }: Agent,
  table: Table<Row>,
  terminal: number,
  rows: readonly Row[],
  { from, to }: { from: number; to: number },
): Promise<Row[] | undefined> {
  const { additions } = table;
  const count = stepsBetween(from, to);
  if (!additions || count < 1 || count > MAX_MISSED) return undefined;
  const missed = Array.from({ length: count }, (_, step) => following(from, step + 1));
  const history = await readObjects(
    link,
    missed.map((number) => ({ object: additions.column, index: [number] })),
  );

  const byIndex = new Map(rows.map((row) => [indexOf(table, row).join(), row]));
  for (const entry of history) {
    if (!Buffer.isBuffer(entry)) return undefined;
    const added = orError(() => splitFragment(entry).map((record) => decode(additions.record, record)));
    if (!Array.isArray(added) || added.length === 0) return undefined;
    for (const row of added) {
      const index = indexOf(table, row);
      if (!terminal || index[0] === terminal) byIndex.set(index.join(), row);
    }
  }
  return inIndexOrder(table, [...byIndex.values()]);
}
