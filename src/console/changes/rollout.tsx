import { useState, type ReactNode } from "react";
import { mutate } from "../api/client.ts";
import {
  CancelRolloutDocument,
  PauseRolloutDocument,
  ResumeRolloutDocument,
  RolloutStepsDocument,
  type RolloutProgressFragment,
  type RolloutState,
  type RolloutStepState,
} from "../api/operations.generated.ts";
import { useSession } from "../api/session.ts";
import { useQuery } from "../api/use-query.ts";
import { Badge, type Tone } from "../widgets/badge.tsx";
import { Dialog } from "../widgets/dialog.tsx";
import { Pager, useCursor } from "../widgets/filters.tsx";
import { duration, words } from "../widgets/format.ts";
import { PlaceLink, SystemLink } from "../widgets/place-link.tsx";
import { Failed, Loaded } from "../widgets/states.tsx";
import { Table } from "../widgets/table.tsx";
import { Time } from "../widgets/time.tsx";
import { payloadOf, useAction } from "../widgets/use-action.ts";
import { Facts, Section, View } from "../widgets/view.tsx";
import { isOperationEvent } from "./operations.tsx";
import { OutcomeBadge } from "./outcomes.tsx";
import { isRolloutEvent, Progress, RolloutBadge } from "./rollouts.tsx";

const stepTones: Partial<Record<RolloutStepState, Tone>> = { DONE: "ok", FAILED: "critical" };

interface Control {
  mutation: string;
  document: typeof PauseRolloutDocument;
  verb: string;
  effect: string;
  /** The states in which it is offered. */
  states: RolloutState[];
}

const controls: Control[] = [
  {
    mutation: "pauseRollout",
    document: PauseRolloutDocument,
    verb: "Pause",
    states: ["WAITING", "RUNNING"],
    effect: "No further card is begun. Those under way are seen through.",
  },
  {
    mutation: "resumeRollout",
    document: ResumeRolloutDocument,
    verb: "Resume",
    states: ["PAUSED", "HALTED"],
    effect: "The pending cards are activated, which interrupts what they carry. None is sent twice.",
  },
  {
    mutation: "cancelRollout",
    document: CancelRolloutDocument,
    verb: "End",
    states: ["WAITING", "RUNNING", "PAUSED", "HALTED"],
    effect: "It is cancelled for good. The cards under way are seen through, and none is switched back.",
  },
];

export function Rollout({ id }: { id: string }): ReactNode {
  const state = useQuery(
    RolloutStepsDocument,
    { id, after: useCursor() },
    { everyMs: 15_000, refreshOn: (event) => isRolloutEvent(event) || isOperationEvent(event) },
  );
  const node = state.answer?.data.node;
  const rollout = node?.__typename === "Rollout" ? node : undefined;
  return (
    <View
      title={rollout ? `Rollout of ${rollout.version}` : "Rollout"}
      trail={[["Changes", "/changes"]]}
      beside={rollout && <RolloutBadge state={rollout.state} />}
      source={state}
    >
      <Loaded state={state} pick={() => rollout} absent="There is no such rollout.">
        {(rollout) => (
          <>
            {rollout.state === "HALTED" && <Failed title="It has halted">{rollout.message}</Failed>}
            <div className="panel">
              <Facts
                facts={{
                  Asked: <Time at={rollout.requestedAt} />,
                  By: rollout.actor,
                  ...(rollout.reason && { Reason: rollout.reason }),
                  ...(rollout.notBefore && { "Not before": <Time at={rollout.notBefore} /> }),
                  ...(rollout.notAfter && { "Not after": <Time at={rollout.notAfter} /> }),
                  Soak: duration(rollout.soakSeconds),
                }}
              />
              <Progress counts={rollout.stepCounts} />
              <Controls rollout={rollout} />
            </div>
            <Section title="Cards">
              <Table
                label="Steps"
                rows={rollout.steps.nodes}
                keyOf={(_, at) => at}
                columns={[
                  { title: "System", cell: ({ systemName }) => <SystemLink name={systemName} /> },
                  {
                    title: "Card",
                    cell: ({ systemName, location }) => <PlaceLink system={systemName} place={location} />,
                  },
                  {
                    title: "Step",
                    cell: ({ state }) => <Badge tone={stepTones[state] ?? "info"}>{words(state)}</Badge>,
                  },
                  {
                    title: "Activation",
                    cell: ({ operation }) => operation && <OutcomeBadge outcome={operation.outcome} />,
                  },
                  { title: "Remark", kind: "wide", cell: ({ message }) => message },
                ]}
              />
              <Pager pageInfo={rollout.steps.pageInfo} />
            </Section>
          </>
        )}
      </Loaded>
    </View>
  );
}

function Controls({ rollout: { id, state, version } }: { rollout: RolloutProgressFragment }): ReactNode {
  const { mutations } = useSession().viewer;
  const [chosen, setChosen] = useState<Control>();
  const offered = controls.filter(({ mutation, states }) => mutations.includes(mutation) && states.includes(state));
  return (
    <div className="buttons">
      {offered.map((control) => (
        <button key={control.verb} onClick={() => setChosen(control)}>
          {control.verb}…
        </button>
      ))}
      {chosen && <Confirmation control={chosen} id={id} version={version} onClose={() => setChosen(undefined)} />}
    </div>
  );
}

function Confirmation({
  control,
  id,
  version,
  onClose,
}: {
  control: Control;
  id: string;
  version: string;
  onClose: () => void;
}): ReactNode {
  const { busy, failure, run } = useAction();
  async function send(): Promise<void> {
    payloadOf(await mutate(control.document, { id }));
    onClose();
  }
  return (
    <Dialog title={`${control.verb} the rollout of ${version}?`} onClose={onClose}>
      <p>{control.effect}</p>
      {failure && <Failed title="That was not confirmed">{failure}</Failed>}
      <div className="buttons">
        <button onClick={onClose}>Back</button>
        <button className="danger" disabled={busy} onClick={() => run(send)}>
          {control.verb} the rollout
        </button>
      </div>
    </Dialog>
  );
}
