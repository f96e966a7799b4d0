import { gql, type TypedDocumentNode } from "@urql/core";
import { useState, type ReactNode } from "react";
import type { PageInfo } from "../api/client.ts";
import { MibTablesDocument, type MibTablesQuery } from "../api/operations.generated.ts";
import { useQuery } from "../api/use-query.ts";
import { addressOf } from "../widgets/addresses.ts";
import { Pager, useCursor } from "../widgets/filters.tsx";
import { Loaded } from "../widgets/states.tsx";
import { Table } from "../widgets/table.tsx";
import { Section, View } from "../widgets/view.tsx";

type Described = NonNullable<MibTablesQuery["device"]>["mibTables"][number];
type Row = Record<string, string | number | string[] | null>;
type Rows = { device: { module: { table: { nodes: Row[]; pageInfo: PageInfo } | null } | null } | null };

/** The schema has these fields only on a gateway with that MIB, so their query is written as the page runs. */
function queryFor({
  moduleField,
  field,
  columns,
}: Described): TypedDocumentNode<Rows, { name: string; after?: string }> {
  const nodes = columns.map((column) => column.field).join(" ");
  const page = `(first: 50, after: $after) { nodes { ${nodes} } pageInfo { hasNextPage endCursor } }`;
  return gql(
    `query Rows($name: String!, $after: String) { device(name: $name) { module: ${moduleField} { table: ${field}${page} } } }`,
  );
}

export function MibTable({ device, module, table }: { device: string; module: string; table: string }): ReactNode {
  const state = useQuery(MibTablesDocument, { name: device });
  // A table may be long, and few of them change, so it is read only when someone asks.
  const [reading, setReading] = useState(0);
  return (
    <View
      title={table}
      trail={[
        ["Other devices", "/devices"],
        [device, addressOf.device(device)],
      ]}
    >
      <Loaded
        state={state}
        pick={(data) =>
          data.device?.mibTables.find(({ moduleField, field }) => moduleField === module && field === table)
        }
        absent="The device's MIBs have no such table."
      >
        {(described) => (
          <>
            <p className="prose quiet">
              {described.module}: {described.description}
            </p>
            <div className="buttons">
              <button onClick={() => setReading(reading + 1)}>Read again</button>
            </div>
            <TableRows key={reading} name={device} described={described} />
          </>
        )}
      </Loaded>
    </View>
  );
}

function TableRows({ name, described }: { name: string; described: Described }): ReactNode {
  const state = useQuery(queryFor(described), { name, after: useCursor() });
  return (
    <Section title="Rows" source={state}>
      <Loaded state={state} pick={({ device }) => device?.module?.table}>
        {({ nodes, pageInfo }) => (
          <>
            <Table
              label={described.field}
              rows={nodes}
              keyOf={(_, at) => at}
              empty="The agent has no rows in this table."
              columns={described.columns.map(({ field, description }) => ({
                title: field,
                hint: description,
                cell: (row: Row) =>
                  row[field] == null ? <span className="quiet">–</span> : [row[field]].flat().join(", "),
              }))}
            />
            <Pager pageInfo={pageInfo} />
          </>
        )}
      </Loaded>
    </Section>
  );
}
