import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Event } from "../api/events.ts";
import { RolloutsDocument, type RolloutProgressFragment, type RolloutState } from "../api/operations.generated.ts";
import { useQuery } from "../api/use-query.ts";
import { addressOf } from "../widgets/addresses.ts";
import { Badge, type Tone } from "../widgets/badge.tsx";
import { Pager, useCursor } from "../widgets/filters.tsx";
import { count, words } from "../widgets/format.ts";
import { Loaded } from "../widgets/states.tsx";
import { Table } from "../widgets/table.tsx";
import { Time } from "../widgets/time.tsx";
import { Section } from "../widgets/view.tsx";

const tones: Partial<Record<RolloutState, Tone>> = { HALTED: "critical", PAUSED: "minor", FINISHED: "ok" };
const stepTones = { done: "ok", failed: "critical", running: "running", skipped: "info", pending: "pending" } as const;

export function isRolloutEvent({ __typename }: Event): boolean {
  return __typename.startsWith("Rollout");
}

export function RolloutBadge({ state }: { state: RolloutState }): ReactNode {
  return <Badge tone={tones[state] ?? "info"}>{words(state)}</Badge>;
}

export function Progress({ counts }: { counts: RolloutProgressFragment["stepCounts"] }): ReactNode {
  const states = (Object.keys(stepTones) as (keyof typeof stepTones)[]).filter((state) => counts[state] > 0);
  return (
    <div className="progress">
      <div aria-hidden>
        {states.map((state) => (
          <i key={state} className={stepTones[state]} style={{ flexGrow: counts[state] }} />
        ))}
      </div>
      {states.map((state) => `${count(counts[state])} ${state}`).join(", ")}
    </div>
  );
}

export function Rollouts(): ReactNode {
  const state = useQuery(
    RolloutsDocument,
    { after: useCursor("rollouts") },
    { everyMs: 30_000, refreshOn: isRolloutEvent },
  );
  return (
    <Section title="Rollouts" source={state}>
      <Loaded state={state} pick={(data) => data.rollouts}>
        {({ nodes, pageInfo }) => (
          <>
            <Table
              label="Rollouts"
              rows={nodes}
              keyOf={({ id }) => id}
              empty={
                <>
                  There has been no rollout. The mutation <code>startRollout</code> begins one.
                </>
              }
              columns={[
                { title: "Asked", cell: ({ requestedAt }) => <Time at={requestedAt} /> },
                { title: "State", cell: ({ state }) => <RolloutBadge state={state} /> },
                {
                  title: "Rollout",
                  cell: ({ id, version }) => <Link href={addressOf.rollout(id)}>Version {version}</Link>,
                },
                {
                  title: "Cards",
                  kind: "wide",
                  cell: ({ stepCounts, message }) => (
                    <div>
                      <Progress counts={stepCounts} />
                      {message && <p className="quiet">{message}</p>}
                    </div>
                  ),
                },
                { title: "By", cell: ({ actor }) => actor },
              ]}
            />
            <Pager name="rollouts" pageInfo={pageInfo} />
          </>
        )}
      </Loaded>
    </Section>
  );
}
