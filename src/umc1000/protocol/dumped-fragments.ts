import { orError } from "../../errors.ts";
import type { Agent } from "../../snmp/agent.ts";
import type { ByteOrder } from "./codec.ts";
import type { Table } from "./tables.ts";
import { readFragments, recordsOf } from "./transaction.ts";

/** What one ReadTable gave. Each fragment is decoded in the likely byte order while the agent works on the next. */
export class DumpedFragments<Row> {
  readonly fragments: Buffer[] = [];
  private readonly decoded: (Row[] | Error)[] = [];

  private constructor(
    private readonly table: Table<Row>,
    private readonly likelyOrder: ByteOrder,
  ) {}

  static async read<Row>(
    agent: Agent,
    table: Table<Row>,
    terminal: number,
    likelyOrder: ByteOrder,
  ): Promise<DumpedFragments<Row>> {
    const dump = new DumpedFragments(table, likelyOrder);
    for await (const fragment of readFragments(agent, table.dump, { terminal })) {
      const at = dump.fragments.push(fragment) - 1;
      // By then the next request has left.
      setImmediate(() => (dump.decoded[at] = orError(() => recordsOf(table.dump, [fragment], likelyOrder))));
    }
    return dump;
  }

  records(order: ByteOrder): Row[] {
    const all: Row[] = [];
    this.fragments.forEach((fragment, at) => {
      const decoded = order === this.likelyOrder && this.decoded[at];
      all.push(...(Array.isArray(decoded) ? decoded : recordsOf(this.table.dump, [fragment], order)));
    });
    return all;
  }
}
