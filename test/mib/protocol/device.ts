import { startAgent } from "../../../src/simulator/agent.ts";
import { treeOf } from "../../../src/simulator/object-tree.ts";
import { Rows } from "../../../src/simulator/rows.ts";
import { openSession } from "../../snmp/peer.ts";
import { afterTest } from "../../support/clean-up.ts";

/** A UDP agent that serves a table. Each row is `{ index, column: value }`; a column left out is a hole. */
export async function serve(table, rows, version = "1") {
  const branches = table.columns.map(({ name, oid }) => {
    const cells = new Rows((cell) => cell.index);
    for (const row of rows) {
      const value =
        typeof row[name] === "number"
          ? { type: "integer", value: row[name] }
          : { type: "octets", value: Buffer.from(row[name] ?? "") };
      if (name in row) cells.put({ index: row.index, value });
    }
    return { oid, get: (index) => cells.get(index)?.value, next: (index) => cells.after(index) };
  });
  const agent = await startAgent(treeOf(branches), { record: true });
  afterTest(() => agent.close());
  return { agent, link: openSession({ port: agent.port, version }).link() };
}
