import { GatewayError, hasCode } from "../../errors.ts";
import type { Agent } from "../../snmp/agent.ts";
import type { ByteOrder } from "./codec.ts";
import { dumpTable } from "./dump-table.ts";
import { firmwareOf } from "./firmware.ts";
import { pluginTable, shelfTable, type Table } from "./tables.ts";

/** The order of the wide fields in this agent's answers. If no dump has shown it yet, the smallest that can is read. */
export async function byteOrderOf(agent: Agent): Promise<ByteOrder> {
  const { byteOrders, walked } = firmwareOf(agent);
  const tryDump = async <Row>(table: Table<Row>, terminal: number): Promise<void> => {
    if (byteOrders.size === 0 && !walked.has(table.name)) await dumpTable(agent, table, terminal);
  };
  await tryDump(shelfTable, 1);
  // An old shelf's type is 0, which reads the same in both orders.
  await tryDump(pluginTable, 1);
  await tryDump(pluginTable, 0);

  const [order, other] = new Set(byteOrders.values());
  if (order && !other) return order;
  throw new GatewayError("NOT_SUPPORTED", "The byte order of this agent's answers cannot be told from its inventory");
}

/** Undefined where no dump can tell, for answers that can be read without one. */
export async function dumpedByteOrder(agent: Agent): Promise<ByteOrder | undefined> {
  try {
    return await byteOrderOf(agent);
  } catch (error) {
    if (hasCode(error, "NOT_SUPPORTED")) return undefined;
    throw error;
  }
}
