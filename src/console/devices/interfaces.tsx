import type { ReactNode } from "react";
import { InterfacesDocument } from "../api/operations.generated.ts";
import { useQuery } from "../api/use-query.ts";
import { Badge } from "../widgets/badge.tsx";
import { Pager, useCursor } from "../widgets/filters.tsx";
import { count, scaled } from "../widgets/format.ts";
import { useSamples } from "../widgets/rates.ts";
import { Empty, Loaded } from "../widgets/states.tsx";
import { Table, type Column } from "../widgets/table.tsx";
import { Section } from "../widgets/view.tsx";
import { bitsPerSecond, interfacesIn, speedOf, type Interface } from "./interface-rates.ts";

const SAMPLE_MS = 10_000;

function Status({ row: { ifAdminStatus, ifOperStatus } }: { row: Interface }): ReactNode {
  if (ifOperStatus === "up") return <Badge tone="ok">Up</Badge>;
  if (ifAdminStatus === "down") return <Badge tone="info">Switched off</Badge>;
  return ifOperStatus === "down" ? (
    <Badge tone="critical">Down</Badge>
  ) : (
    <Badge tone="minor">{ifOperStatus ?? "Unknown"}</Badge>
  );
}

export function Interfaces({ name }: { name: string }): ReactNode {
  const variables = { name, after: useCursor(), afterExtension: useCursor("extension") };
  const state = useQuery(InterfacesDocument, variables, { everyMs: SAMPLE_MS, maxAge: 0 });
  const samples = useSamples(state.answer);
  const [before, after] = [samples.at(-2), samples.at(-1)];
  const earlier = new Map(before && interfacesIn(before.data).map((row) => [row.ifIndex, row]));
  const seconds = ((after?.receivedAt ?? 0) - (before?.receivedAt ?? 0)) / 1000;
  const uptime = after?.data.device?.uptimeSeconds ?? Infinity;
  const hasRestarted = uptime < seconds || uptime < (before?.data.device?.uptimeSeconds ?? 0);

  const rate = (way: "In" | "Out"): Column<Interface> => ({
    title: way,
    kind: "number",
    cell(row) {
      const was = earlier.get(row.ifIndex);
      // After a pause, the rate would be that of the pause and not of now.
      if (!was || hasRestarted || seconds > (4 * SAMPLE_MS) / 1000) return <span className="quiet">Measuring…</span>;
      const bits = bitsPerSecond(was, row, seconds, way);
      return bits === null ? <span className="quiet">Unknown</span> : scaled(bits, "bit/s");
    },
  });

  return (
    <Section title="Interfaces" source={state}>
      <Loaded state={state} pick={({ device }) => device?.ifMib?.ifTable} absent="Its MIBs describe no interfaces.">
        {({ nodes, pageInfo }, { data }) => {
          // An agent need not extend every row, so the two tables' pages may end at different rows.
          const last = data.device?.ifMib?.ifXTable?.edges.findLast(
            ({ node }) => (node.ifIndex ?? 0) <= (nodes.at(-1)?.ifIndex ?? 0),
          );
          if (nodes.length === 0) return <Empty>The agent lists no interfaces.</Empty>;
          return (
            <>
              <Table<Interface>
                label="Interfaces"
                rows={interfacesIn(data)}
                keyOf={({ ifIndex }, at) => ifIndex ?? at}
                columns={[
                  { title: "Index", kind: "number", cell: ({ ifIndex }) => ifIndex },
                  {
                    title: "Interface",
                    kind: "wide",
                    cell: ({ ifDescr, ifAlias }) => (
                      <span>
                        {ifDescr} <span className="quiet">{ifAlias}</span>
                      </span>
                    ),
                  },
                  { title: "Status", cell: (row) => <Status row={row} /> },
                  { title: "Speed", kind: "number", cell: (row) => speedOf(row) && scaled(speedOf(row) ?? 0, "bit/s") },
                  rate("In"),
                  rate("Out"),
                  {
                    title: "Errors in",
                    kind: "number",
                    cell: ({ ifInErrors }) => ifInErrors != null && count(ifInErrors),
                  },
                  {
                    title: "Errors out",
                    kind: "number",
                    cell: ({ ifOutErrors }) => ifOutErrors != null && count(ifOutErrors),
                  },
                ]}
              />
              <Pager pageInfo={pageInfo} others={{ extension: last?.cursor ?? variables.afterExtension }} />
            </>
          );
        }}
      </Loaded>
    </Section>
  );
}
