import "./changes.css";
import { createContext, use, useEffect, useState, type ReactNode } from "react";
import { API_URL } from "../api/client.ts";
import type { ReportFragment } from "../api/operations.generated.ts";
import { useSession } from "../api/session.ts";
import { slotLabel } from "../widgets/addresses.ts";
import { Dialog } from "../widgets/dialog.tsx";
import { Failed, Loading, Notice } from "../widgets/states.tsx";
import { Facts } from "../widgets/view.tsx";
import { send, tryOnce, type Action, type Change, type Reply } from "./change.ts";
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

const BeginContext = createContext<(change: Change) => void>(() => {});

export function useBeginChange(): (change: Change) => void {
  return use(BeginContext);
}

/** It stands above the views, so that nothing which happens to one can take a change's key away. */
export function ChangeDialogs({ children }: { children: ReactNode }): ReactNode {
  // Each caller has keys of its own. Under another's name, the same key would be a second change.
  const storageKey = `umc-gateway.change ${API_URL} ${JSON.stringify(useSession().viewer.name)}`;
  const [shown, setShown] = useState(() => {
    const stored = sessionStorage.getItem(storageKey);
    return stored === null ? undefined : { change: JSON.parse(stored) as Change, wasSent: true };
  });
  const close = (): void => {
    sessionStorage.removeItem(storageKey);
    setShown(undefined);
  };
  return (
    <BeginContext value={(change) => setShown({ change, wasSent: false })}>
      {children}
      {shown && (
        <ChangeDialog
          key={shown.change.key}
          {...shown}
          onSend={(change) => sessionStorage.setItem(storageKey, JSON.stringify(change))}
          onClose={close}
        />
      )}
    </BeginContext>
  );
}

interface Props {
  change: Change;
  /** Before the page was loaded again. */
  wasSent: boolean;
  onSend: (change: Change) => void;
  onClose: () => void;
}

function ChangeDialog({ change, wasSent, onSend, onClose }: Props): ReactNode {
  const [sent, setSent] = useState(wasSent ? change : undefined);
  const [reply, setReply] = useState<Reply | undefined>(wasSent ? { silence: "The page was loaded again" } : undefined);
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
        <Result changeKey={sent.key} reply={reply} onRetry={() => sendNow(sent)} onClose={close} />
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
