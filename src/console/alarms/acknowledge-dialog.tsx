import { useState, type ReactNode } from "react";
import { mutate } from "../api/client.ts";
import { AcknowledgeDocument, UnacknowledgeDocument } from "../api/operations.generated.ts";
import { SeverityBadge } from "../network/severity.tsx";
import { useNetworkStore } from "../network/use-network.ts";
import { Dialog } from "../widgets/dialog.tsx";
import { Failed } from "../widgets/states.tsx";
import { payloadOf, useAction } from "../widgets/use-action.ts";
import type { StandingRow } from "./alarm-row.tsx";

/** For an alarm that is acknowledged already, it takes that back. */
export function AcknowledgeDialog({ row, onClose }: { row: StandingRow; onClose: () => void }): ReactNode {
  const store = useNetworkStore();
  const [note, setNote] = useState("");
  const { busy, failure, run } = useAction();
  const undoes = Boolean(row.acknowledgement);

  async function send(): Promise<void> {
    const input = { alarm: row.id, note: note.trim() || null };
    const { alarm } = payloadOf(await mutate(undoes ? UnacknowledgeDocument : AcknowledgeDocument, { input }));
    store.acknowledge(row.alarm, alarm?.acknowledgement);
    onClose();
  }

  return (
    <Dialog title={undoes ? "Take back the acknowledgement" : "Acknowledge this alarm"} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          run(send);
        }}
      >
        <p>
          <SeverityBadge severity={row.severity} /> <strong>{row.text}</strong>
        </p>
        <p>{[row.system, row.site, row.location?.label].filter(Boolean).join(" · ")}</p>
        <label>
          Note for the other operators
          <input maxLength={1000} value={note} onChange={({ target }) => setNote(target.value)} />
        </label>
        {failure && <Failed title="That did not go through">{failure}</Failed>}
        <div className="buttons">
          <button className="primary" disabled={busy}>
            {undoes ? "Take it back" : "Acknowledge"}
          </button>
          <button type="button" onClick={onClose}>
            Cancel
          </button>
        </div>
      </form>
    </Dialog>
  );
}
