import type { ReactNode } from "react";
import { CardsWithSerialDocument } from "../api/operations.generated.ts";
import { polledMaxAge, useSession } from "../api/session.ts";
import { useQuery } from "../api/use-query.ts";
import { modelName } from "../network/equipment.tsx";
import { siteName, useNetwork } from "../network/use-network.ts";
import { someOf } from "../widgets/format.ts";
import { PlaceLink, SystemLink } from "../widgets/place-link.tsx";
import { Loaded, Notice } from "../widgets/states.tsx";
import { Table } from "../widgets/table.tsx";
import { Section } from "../widgets/view.tsx";

export function SerialSearch({ serial }: { serial: string }): ReactNode {
  const { devices } = useNetwork();
  const maxAge = Math.max(0, ...useSession().devices.nodes.map(polledMaxAge));
  const state = useQuery(CardsWithSerialDocument, { serial }, { maxAge });
  return (
    <Section title={`Cards with the serial number ${serial}`} source={state}>
      <Loaded state={state} pick={(data) => data.plugins}>
        {({ nodes, missing, pageInfo }) => (
          <>
            {missing.length > 0 && (
              <Notice title="Not every card could be searched">
                All or part of {someOf(missing.map(({ systemName }) => systemName))} cannot be read.
              </Notice>
            )}
            {pageInfo.hasNextPage && <Notice title={`These are only the first ${nodes.length}`} />}
            <Table
              label="Cards"
              rows={nodes.map((card) => ({ ...card, system: card.terminal.system.name }))}
              keyOf={({ id }) => id}
              empty="No card with that serial number was found."
              columns={[
                { title: "Card", cell: ({ system, location }) => <PlaceLink system={system} place={location} /> },
                { title: "Type", cell: ({ type }) => modelName(type) },
                { title: "System", cell: ({ system }) => <SystemLink name={system} /> },
                { title: "Site", cell: ({ system, location }) => siteName(devices.get(system), location.terminal) },
                { title: "Serial number", kind: "wide", cell: ({ serialNumber }) => serialNumber },
              ]}
            />
          </>
        )}
      </Loaded>
    </Section>
  );
}
