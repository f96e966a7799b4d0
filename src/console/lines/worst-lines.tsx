import type { ReactNode } from "react";
import { Link } from "wouter";
import { WorstLinesDocument } from "../api/operations.generated.ts";
import { useSession } from "../api/session.ts";
import { useQuery } from "../api/use-query.ts";
import { siteName, useNetwork } from "../network/use-network.ts";
import { addressOf, type CardPlace } from "../widgets/addresses.ts";
import { useChoice, useSystemChoice } from "../widgets/filters.tsx";
import { count, someOf } from "../widgets/format.ts";
import { SystemLink } from "../widgets/place-link.tsx";
import { Loaded, Notice } from "../widgets/states.tsx";
import { Table } from "../widgets/table.tsx";
import { ranges, useRange } from "../widgets/time.tsx";
import { View } from "../widgets/view.tsx";

const counters = {
  ERRORED_SECONDS: "Errored seconds",
  SEVERELY_ERRORED_SECONDS: "Severely errored seconds",
  UNAVAILABLE_SECONDS: "Unavailable seconds",
  CODE_VIOLATIONS: "Code violations",
};

export function WorstLines(): ReactNode {
  const { devices } = useNetwork();
  const [counter, counterChoice] = useChoice("Counter", counters, "ERRORED_SECONDS");
  const [period, periodChoice] = useChoice("Period", ranges, "24h");
  const [systems, systemChoice] = useSystemChoice();
  const state = useQuery(WorstLinesDocument, { counter, systems, ...useRange(period) }, { everyMs: 60_000 });
  const uncollected = useSession()
    .devices.nodes.filter(
      ({ name, system }) =>
        system?.collectedBinTypes.includes("LINE_15_MIN") === false && (systems?.includes(name) ?? true),
    )
    .map(({ name }) => name);
  // A card's view names its counters as a layout does.
  const field = counter.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

  return (
    <View title="Worst lines" source={state}>
      <div className="filters">
        {counterChoice}
        {periodChoice}
        {systemChoice}
      </div>
      {uncollected.length > 0 && (
        <Notice title="Not every system is ranked">
          There is no <code>LINE_15_MIN</code> in the <code>collect</code> of {someOf(uncollected)}.
        </Notice>
      )}
      <Loaded state={state} pick={(data) => data.worstLines}>
        {(lines) => (
          <Table
            label="Worst lines"
            rows={lines.map((line, at) => ({ ...line, rank: at + 1 }))}
            keyOf={({ rank }) => rank}
            empty="The bins that have been collected show no such errors in this period."
            columns={[
              { title: "Rank", kind: "number", cell: ({ rank }) => rank },
              {
                title: "Line",
                cell: ({ systemName, location, port }) => (
                  <Link
                    href={`${addressOf.card(systemName, location as CardPlace)}?${new URLSearchParams({ counter: field, period, port: String(port) })}`}
                  >
                    {location.label}, port {port}
                  </Link>
                ),
              },
              { title: "System", cell: ({ systemName }) => <SystemLink name={systemName} /> },
              {
                title: "Site",
                cell: ({ systemName, location }) => siteName(devices.get(systemName), location.terminal),
              },
              { title: counters[counter], kind: "number", cell: ({ total }) => <strong>{count(total)}</strong> },
              {
                title: "Against the worst",
                kind: "wide",
                cell: ({ total }) => <meter aria-label="Against the worst" max={lines[0]?.total} value={total} />,
              },
              {
                title: "Bins collected",
                kind: "number",
                cell: ({ bins }) => `${count(bins)} of ${count(parseInt(period) * 4)}`,
              },
            ]}
          />
        )}
      </Loaded>
    </View>
  );
}
