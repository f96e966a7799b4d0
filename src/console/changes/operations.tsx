import type { TypedDocumentNode } from "@urql/core";
import type { ReactNode } from "react";
import type { Event } from "../api/events.ts";
import {
  AuditTrailDocument,
  KeptOperationsDocument,
  type AuditTrailQuery,
  type OperationFilter,
} from "../api/operations.generated.ts";
import { useSession } from "../api/session.ts";
import { useQuery } from "../api/use-query.ts";
import { Pager, useCursor } from "../widgets/filters.tsx";
import { PlaceLink } from "../widgets/place-link.tsx";
import { Loaded } from "../widgets/states.tsx";
import { Table } from "../widgets/table.tsx";
import { Time } from "../widgets/time.tsx";
import { Section } from "../widgets/view.tsx";
import { OutcomeBadge, outcomes } from "./outcomes.tsx";

interface Props {
  title: string;
  where: OperationFilter;
  /** The controls that set `where`. */
  children?: ReactNode;
}

export function isOperationEvent({ __typename }: Event): boolean {
  return __typename === "OperationFinished";
}

/** The audit trail, or a part of it. */
export function Operations(props: Props): ReactNode {
  const { viewer, keepsHistory } = useSession();
  const obstacle =
    viewer.role === "VIEWER"
      ? "Only operators and admins can see who changed what."
      : !keepsHistory && props.where.slot != null && "Without a database, operations are listed only under Changes.";
  if (!obstacle) return <OperationList {...props} />;
  return (
    <Section title={props.title}>
      <p className="quiet">{obstacle}</p>
    </Section>
  );
}

function OperationList({ title, where, children }: Props): ReactNode {
  const after = useCursor();
  const [document, variables]: [TypedDocumentNode<AuditTrailQuery, object>, object] = useSession().keepsHistory
    ? [AuditTrailDocument, { where, after }]
    : [KeptOperationsDocument, { device: where.devices?.[0], after }];
  const state = useQuery(document, variables, { everyMs: 30_000, refreshOn: isOperationEvent });
  return (
    <Section title={title} source={state}>
      {children}
      <Loaded state={state} pick={(data) => data.trail}>
        {({ nodes, pageInfo }) => (
          <>
            <Table
              label="Operations"
              rows={nodes}
              keyOf={({ id }) => id}
              empty="None is on record."
              columns={[
                { title: "Asked", cell: ({ requestedAt }) => <Time at={requestedAt} /> },
                { title: "Outcome", cell: ({ outcome }) => <OutcomeBadge outcome={outcome} /> },
                {
                  title: "Change",
                  kind: "wide",
                  cell: ({ summary, kind, reason, outcome, message }) => (
                    <div>
                      {summary ?? kind} {reason && <q className="quiet">{reason}</q>}
                      {outcome === "UNKNOWN" && <p>{outcomes.UNKNOWN.meaning}</p>}
                      {message && <p className="quiet">{message}</p>}
                    </div>
                  ),
                },
                where.slot == null && { title: "Device", cell: ({ deviceName }) => deviceName },
                where.slot == null && {
                  title: "Place",
                  cell: ({ deviceName, location }) => <PlaceLink system={deviceName} place={location} />,
                },
                { title: "By", cell: ({ actor }) => actor },
              ]}
            />
            <Pager pageInfo={pageInfo} />
          </>
        )}
      </Loaded>
    </Section>
  );
}
