import type { ReactNode } from "react";
import { OperationByKeyDocument, type ReportFragment } from "../api/operations.generated.ts";
import { useQuery } from "../api/use-query.ts";
import { Failed, Loading } from "../widgets/states.tsx";
import type { Reply } from "./change.ts";
import { outcomes } from "./outcomes.tsx";

const FOLLOW_MS = 3000;

interface Props {
  changeKey: string;
  /** Undefined while the gateway is being waited for. */
  reply?: Reply;
  onRetry: () => void;
  onClose: () => void;
}

export function Result({ reply, onClose, ...props }: Props): ReactNode {
  const isFinal = reply && "operation" in reply && ["APPLIED", "FAILED"].includes(reply.operation.outcome);
  return (
    <>
      {!reply && <Loading>Sent. Waiting for the system… Closing this does not cancel it.</Loading>}
      {reply && "refusal" in reply && <Failed title="Nothing was sent">{reply.refusal}</Failed>}
      {reply &&
        !("refusal" in reply) &&
        (isFinal ? <Report operation={reply.operation} /> : <Followed reply={reply} {...props} />)}
      <div className="buttons">
        <button onClick={onClose}>Close</button>
      </div>
    </>
  );
}

/** Asking by the key changes nothing, and an outcome that is not final may yet become APPLIED. */
function Followed({
  changeKey,
  reply,
  onRetry,
}: Pick<Props, "changeKey" | "onRetry"> & { reply: Exclude<Reply, { refusal: string }> }): ReactNode {
  const { answer } = useQuery(OperationByKeyDocument, { key: changeKey }, { everyMs: FOLLOW_MS });
  const operation = answer?.data.operation ?? ("operation" in reply ? reply.operation : undefined);
  if (operation) return <Report operation={operation} />;
  return (
    <div className="notice lost" role="alert">
      <strong>No outcome has come. The change may have been made</strong>
      <div>
        <p>{"silence" in reply && reply.silence}.</p>
        <p>Trying again is safe here: it uses the same key, so the system gets the change at most once.</p>
        <button onClick={onRetry}>Try again with the same key</button>
      </div>
    </div>
  );
}

function Report({ operation: { outcome, summary, message } }: { operation: ReportFragment }): ReactNode {
  const { tone, name, meaning } = outcomes[outcome];
  return (
    <div className={`notice ${tone}`} role="alert">
      <strong>{name}</strong>
      <div>
        <p>{summary}.</p>
        <p>{meaning}</p>
        {message && <p>The gateway says: {message}</p>}
      </div>
    </div>
  );
}
