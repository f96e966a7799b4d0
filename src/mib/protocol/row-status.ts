// The column through which a table's rows are created and destroyed: SMIv2's RowStatus, or RMON's EntryStatus.
import type { MibObject } from "../language/model.ts";

export function isStatusColumn({ syntax, table }: MibObject): boolean {
  if (!table || syntax.kind !== "enum") return false;
  // Some vendors spell the labels out in each table, or give the type a name of their own.
  const creates = syntax.labels.has("createRequest") || syntax.labels.has("createAndGo");
  return creates || syntax.names.some((name) => /^(Row|Entry)Status$/.test(name));
}

/**
 * The labels that are orders, not states, and what the column may show once each is carried out. Null: the row is gone.
 * The first is the usual one.
 */
export const statusOrders = new Map<string, (string | null)[]>([
  ["createAndGo", ["active"]],
  ["createAndWait", ["notInService", "notReady"]],
  ["destroy", [null]],
  ["createRequest", ["underCreation", "valid"]],
  ["invalid", [null, "invalid"]],
]);
