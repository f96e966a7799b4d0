// A GETNEXT past a table's end reads whatever comes next, and what follows the cross-connects sends a trap when read.
// So only the index column is walked, whose end is the data column's start, and an empty table needs care.
import { badData, GatewayError, hasCode } from "../../errors.ts";
import type { Agent } from "../../snmp/agent.ts";
import { readObjects, type Instance, type SnmpObject } from "../../snmp/objects.ts";
import { compareOids } from "../../snmp/oid.ts";
import { walk } from "../../snmp/walk.ts";
import type { Dump } from "./commands/read-table.ts";
import { splitFragment } from "./fragment.ts";
import type { ProvisioningTable } from "./objects/provisioning.ts";
import { sequences } from "./objects/sequences.ts";
import { readFragments } from "./transaction.ts";
import { allSequenceNumbers, traps, type Trap } from "./traps.ts";

/** The two columns, in hex. */
export interface ProvisioningRow {
  index: string;
  data: string;
}

/** In the order of their indexes. */
export async function readProvisioning(agent: Agent, table: ProvisioningTable): Promise<ProvisioningRow[]> {
  if (!(await needsWalk(agent, table))) return [];
  const branch = { root: table.index.oid, bytes: table.index.bytes };
  const [leaves = []] = await walk(agent.link, [branch], { maxRows: agent.maxRows });
  const cells = await readObjects(
    agent.link,
    leaves.map(({ index }) => ({ object: table.data, index })),
  );
  const rows = leaves.map(({ value }, at) => {
    const [index, data] = [table.index.decode(value).toString("hex"), cells[at]];
    if (data instanceof GatewayError) throw data;
    if (!data) throw badData(`The agent lists the record ${index}, and has no data for it`);
    return { index, data: data.toString("hex") };
  });
  return rows.sort((a, b) => (a.index < b.index ? -1 : 1));
}

/** False for a table that is known to be empty. True only where the walk's first step is safe. */
export async function needsWalk(agent: Agent, table: ProvisioningTable): Promise<boolean> {
  if (compareOids(table.data.oid, allSequenceNumbers.oid) > 0) return true;
  const scalars = Object.values(sequences).map((object) => ({ object }));
  if (await stopsWalk(agent, table, scalars)) return true;

  const filled = table.dump && (await hasRecords(agent, table.dump));
  if (filled !== undefined) return filled;

  const history = Object.values<Trap>(traps).find(({ sequence }) => sequence && sequences[sequence] === table.sequence);
  const [latest] = await readObjects(agent.link, [{ object: table.sequence }]);
  const rows = history?.history && typeof latest === "number" ? [{ object: history.history, index: [latest] }] : [];
  if (await stopsWalk(agent, table, rows)) return true;
  throw new GatewayError(
    "NOT_SUPPORTED",
    "This agent cannot say whether the table is empty, and listing an empty one would make it send a trap. " +
      "Its records can be read by index",
  );
}

/** Whether the agent has one of these between the table and the danger. */
async function stopsWalk(agent: Agent, table: ProvisioningTable, candidates: Instance<unknown>[]): Promise<boolean> {
  const between = ({ oid }: SnmpObject<unknown>): boolean =>
    compareOids(table.data.oid, oid) < 0 && compareOids(oid, allSequenceNumbers.oid) < 0;
  const found = await readObjects(
    agent.link,
    candidates.filter(({ object }) => between(object)),
  );
  return found.some((value) => value !== null && !(value instanceof GatewayError));
}

/** Reads no further than the first record. Undefined on an agent without the dump. */
async function hasRecords(agent: Agent, dump: Dump<Buffer>, again = true): Promise<boolean | undefined> {
  let answered = false;
  try {
    for await (const fragment of readFragments(agent, dump, { terminal: 0 })) {
      if (splitFragment(fragment).length > 0) return true;
      answered = true;
    }
  } catch (error) {
    if (hasCode(error, "NOT_SUPPORTED")) return undefined;
    throw error;
  }
  // No fragment at all is also how a transaction ends that the agent has dropped.
  return !answered && again && hasRecords(agent, dump, false);
}
