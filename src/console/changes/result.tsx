import { useEffect, useEffectEvent, type ReactNode } from "react";
import { OperationByKeyDocument, type ReportFragment } from "../api/operations.generated.ts";
import { useQuery } from "../api/use-query.ts";
import { Failed, Loading, Notice } from "../widgets/states.tsx";
import type { Reply } from "./change.ts";
import { outcomes } from "./outcomes.tsx";

const FOLLOW_MS = 3000;

interface Props {
  changeKey: string;
  /** Undefined while the gateway is being waited for. */
  reply?: Reply;
  onRetry: () => void;
  /** Its key is no longer needed. */
  onSettled: () => void;
  onClose: () => void;
}

function useOnceSettled(isSettled: boolean, onSettled: () => void): void {
  const tell = useEffectEvent(onSettled);
  useEffect(() => void (isSettled && tell()), [isSettled]);
}

export function Result(props: Props): ReactNode {
  const { reply, onSettled, onClose } = props;
  const refusal = reply && "refusal" in reply ? reply.refusal : undefined;
  const operation = reply && "operation" in reply ? reply.operation : undefined;
  const isFinal = refusal !== undefined || operation?.outcome === "APPLIED" || operation?.outcome === "FAILED";
  useOnceSettled(isFinal, onSettled);
  return (
    <>
      {!reply && <Loading>Sent. Waiting for the system… Closing this does not cancel it.</Loading>}
      {refusal !== undefined && <Failed title="Nothing was sent">{refusal}</Failed>}
      {isFinal ? operation && <Report operation={operation} /> : reply && <Followed {...props} reply={reply} />}
      <div className="buttons">
        <button onClick={onClose}>Close</button>
      </div>
    </>
  );
}

/** Asking by the key changes nothing, and an outcome that is not final may yet become APPLIED. */
function Followed({ changeKey, reply, onRetry, onSettled, onClose }: Props & { reply: Reply }): ReactNode {
  const { answer, failure } = useQuery(OperationByKeyDocument, { key: changeKey }, { everyMs: FOLLOW_MS });
  const operation = answer?.data.operation ?? ("operation" in reply ? reply.operation : undefined);
  useOnceSettled(operation !== undefined && operation.outcome !== "RUNNING", onSettled);
  if (operation) return <Report operation={operation} />;
  const giveUp = (): void => {
    onSettled();
    onClose();
  };
  return (
    <Notice tone="lost" role="alert" title="No outcome has come. The change may have been made">
      <p>
        {"silence" in reply && reply.silence}.{" "}
        {answer?.problems.length === 0 && !failure && "So far the gateway has no record of having sent it."}
      </p>
      <p>Trying again here is safe: with the same key, the system gets the change at most once.</p>
      <p>If you give it up, a later try counts as another change.</p>
      <div className="buttons">
        <button onClick={onRetry}>Try again with the same key</button>
        <button onClick={giveUp}>Give it up</button>
      </div>
    </Notice>
  );
}

function Report({ operation: { outcome, summary, message } }: { operation: ReportFragment }): ReactNode {
  const { tone, name, meaning } = outcomes[outcome];
  return (
    <Notice tone={tone} role="alert" title={name}>
      <p>{summary}.</p>
      <p>{meaning}</p>
      {message && <p>The gateway says: {message}</p>}
    </Notice>
  );
}
