import { useState, type ReactNode } from "react";
import { useMay, useSession } from "../api/session.ts";
import { isKnown } from "../network/device-state.ts";
import { severities } from "../network/severity.tsx";
import { useDeviceState } from "../network/use-network.ts";
import type { CardPlace } from "../widgets/addresses.ts";
import { count } from "../widgets/format.ts";
import { Empty, Failed, Loading } from "../widgets/states.tsx";
import { Table } from "../widgets/table.tsx";
import { AcknowledgeDialog } from "./acknowledge-dialog.tsx";
import { Acknowledged, alarmColumns, standingRows, type StandingRow } from "./alarm-row.tsx";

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
  /** In place of the table, when there are no rows. */
  empty?: ReactNode;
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
      {rows.length === 0 ? (
        empty
      ) : (
        <Table<StandingRow>
          label="Standing alarms"
          rows={rows.slice(0, shown)}
          keyOf={({ id }) => id}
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
      )}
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

/** The standing alarms of one shelf or card. */
export function AlarmsAt({
  system,
  terminal,
  shelf,
  slot,
}: { system: string; slot?: number } & Omit<CardPlace, "slot">): ReactNode {
  const device = useDeviceState(system);
  if (device?.reachable === undefined) return <Loading />;
  if (!isKnown(device) || device.cutOff.includes(terminal)) {
    const reason = device.reachable ? (device.unreadable ?? "The terminal is cut off.") : "The system does not answer.";
    return <Failed title="The alarms here are unknown">{reason}</Failed>;
  }
  const rows = standingRows(device).filter(
    ({ location: at }) => at?.terminal === terminal && at.shelf === shelf && (slot === undefined || at.slot === slot),
  );
  return <AlarmTable isLocal rows={rows.sort(worstFirst)} empty={<Empty>No alarm stands here.</Empty>} />;
}
