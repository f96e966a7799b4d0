import "./changes.css";
import { useEffect, useState, type ReactNode } from "react";
import { AuditTrailDocument, type Outcome, type ReportFragment } from "../api/operations.generated.ts";
import { useSession } from "../api/session.ts";
import { useQuery } from "../api/use-query.ts";
import { slotLabel, type CardAddress } from "../widgets/addresses.ts";
import { Dialog } from "../widgets/dialog.tsx";
import { Failed, Loading, Notice } from "../widgets/states.tsx";
import { Time } from "../widgets/time.tsx";
import { Facts } from "../widgets/view.tsx";
import { send, tryOnce, type Action, type Change, type Reply } from "./change.ts";
import { outcomes } from "./outcomes.tsx";
import { Result } from "./result.tsx";

const wording: Record<Action["kind"], { title: string; verb: string; effect: string }> = {
  activateSoftware: {
    title: "Activate software",
    verb: "Activate",
    effect: "The card restarts on the other software. Whatever it carries is interrupted.",
  },
  resetPlugin: {
    title: "Reset the card",
    verb: "Reset",
    effect: "The card restarts. Whatever it carries is interrupted.",
  },
  switchProtection: {
    title: "Switch protection",
    verb: "Switch",
    effect: "The standby card takes over. Traffic may be interrupted for a moment.",
  },
};

interface Props {
  change: Change;
  /** Before this dialog was opened. */
  wasSent: boolean;
  onSend: (change: Change) => void;
  onSettled: () => void;
  onClose: () => void;
}

export function ChangeDialog({ change, wasSent, onSend, onSettled, onClose }: Props): ReactNode {
  const [sent, setSent] = useState(wasSent ? change : undefined);
  const [reply, setReply] = useState<Reply | undefined>(
    wasSent ? { silence: "This change was confirmed earlier" } : undefined,
  );
  const [closing] = useState(() => new AbortController());
  const { action, place, card } = change;

  function sendNow(confirmed: Change): void {
    onSend(confirmed);
    setSent(confirmed);
    setReply(undefined);
    void send(confirmed, !sent, closing.signal).then(setReply);
  }
  function close(): void {
    closing.abort();
    onClose();
  }

  return (
    <Dialog title={wording[action.kind].title} onClose={close}>
      <Facts
        facts={{
          Card: `${card.model} in ${slotLabel(place)}`,
          System: place.system,
          Site: card.site,
          "Serial number": card.serialNumber,
        }}
      />
      {sent ? (
        <Result
          changeKey={sent.key}
          reply={reply}
          onRetry={() => sendNow(sent)}
          onSettled={onSettled}
          onClose={close}
        />
      ) : (
        <DryRun change={change} onConfirm={(reason) => sendNow({ ...change, reason })} onClose={close} />
      )}
    </Dialog>
  );
}

interface DryRunProps {
  change: Change;
  onConfirm: (reason?: string) => void;
  onClose: () => void;
}

function DryRun({ change, onConfirm, onClose }: DryRunProps): ReactNode {
  const [reply, setReply] = useState<Reply>();
  const [reason, setReason] = useState("");
  const { keepsHistory } = useSession();
  useEffect(() => void tryOnce(change, { dryRun: true }).then(setReply), [change]);
  const plan: ReportFragment | undefined = reply && "operation" in reply ? reply.operation : undefined;
  const { verb, effect } = wording[change.action.kind];
  return (
    <>
      {!reply && <Loading>Making a dry run…</Loading>}
      {reply && !("operation" in reply) && (
        <Failed title="The dry run has failed. Nothing was sent">
          {"refusal" in reply ? reply.refusal : reply.silence}
        </Failed>
      )}
      {plan && (
        <>
          {keepsHistory && <Unsettled place={change.place} />}
          <Notice title={`${plan.summary}?`}>
            <p>{effect}</p>
            <p>The dry run has passed, and nothing has been sent yet.</p>
          </Notice>
          <label>
            Reason, for the audit trail
            <input maxLength={1000} value={reason} onChange={({ target }) => setReason(target.value)} />
          </label>
        </>
      )}
      {/* Not a form: Enter in the reason must not interrupt calls. */}
      <div className="buttons">
        {plan && (
          <button className="danger" onClick={() => onConfirm(reason.trim() || undefined)}>
            {verb} {slotLabel(change.place)} in {change.place.system}
          </button>
        )}
        <button onClick={onClose}>Cancel</button>
      </div>
    </>
  );
}

const unsettled: Outcome[] = ["RUNNING", "ACCEPTED", "UNKNOWN"];

/** The card's latest change, by anyone, if nothing has confirmed it. This one might repeat it. */
function Unsettled({ place: { system, ...place } }: { place: CardAddress }): ReactNode {
  const latest = useQuery(AuditTrailDocument, { where: { devices: [system], ...place } }).answer?.data.trail?.nodes[0];
  if (!latest || !unsettled.includes(latest.outcome)) return null;
  return (
    <Notice tone="lost" title="The latest change to this card is not confirmed">
      {latest.summary}, by {latest.actor}, <Time at={latest.requestedAt} />. {outcomes[latest.outcome].name}.
    </Notice>
  );
}
