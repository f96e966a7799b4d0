import { useState, type ReactNode } from "react";
import { useMay, useSession } from "../api/session.ts";
import { severities } from "../network/severity.tsx";
import { count } from "../widgets/format.ts";
import { Table } from "../widgets/table.tsx";
import { AcknowledgeDialog } from "./acknowledge-dialog.tsx";
import { Acknowledged, alarmColumns, type StandingRow } from "./alarm-row.tsx";

/** Thousands of rows would make every change of the list slow to draw. */
const PAGE = 100;

/** Times in one form sort as text. */
export function newestFirst(a: StandingRow, b: StandingRow): number {
  const [first, second] = [a.raisedAt ?? "", b.raisedAt ?? ""];
  return first === second ? (a.id < b.id ? 1 : -1) : first < second ? 1 : -1;
}

export function worstFirst(a: StandingRow, b: StandingRow): number {
  return severities.indexOf(a.severity) - severities.indexOf(b.severity) || newestFirst(a, b);
}

interface Props {
  rows: StandingRow[];
  empty?: string;
  /** Whether all are of one site, which then need not be named. */
  isLocal?: boolean;
}

export function AlarmTable({ rows, empty, isLocal = false }: Props): ReactNode {
  const [shown, setShown] = useState(PAGE);
  const [chosen, setChosen] = useState<StandingRow>();
  const { keepsHistory } = useSession();
  const may = { give: useMay("acknowledgeAlarm"), take: useMay("unacknowledgeAlarm") };
  const { severity, text, system, site, place, raised } = alarmColumns;
  const acknowledgement = (row: StandingRow): ReactNode => (
    <span className="acknowledgement">
      <Acknowledged acknowledgement={row.acknowledgement} />
      {(row.acknowledgement ? may.take : may.give) && (
        <button onClick={() => setChosen(row)}>{row.acknowledgement ? "Undo" : "Acknowledge"}</button>
      )}
    </span>
  );
  return (
    <>
      <Table<StandingRow>
        label="Standing alarms"
        rows={rows.slice(0, shown)}
        keyOf={({ id }) => id}
        empty={empty}
        columns={[
          severity,
          text,
          !isLocal && system,
          !isLocal && site,
          place,
          raised,
          keepsHistory && { title: "Acknowledged", cell: acknowledgement },
        ]}
      />
      {rows.length > shown && (
        <div className="buttons">
          <button onClick={() => setShown(shown + PAGE)}>Show more</button>
          <span className="quiet">
            {count(shown)} of {count(rows.length)} are shown.
          </span>
        </div>
      )}
      {chosen && <AcknowledgeDialog row={chosen} onClose={() => setChosen(undefined)} />}
    </>
  );
}
