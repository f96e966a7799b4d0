import Papa from "papaparse";
import type { AlarmRow } from "./alarm-row.tsx";

/** A spreadsheet runs a cell that starts like this. The library's own pattern misses a text of several lines. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
/** Without it, Excel does not read the file as UTF-8. */
const BYTE_ORDER_MARK = "\uFEFF";

type Line = Partial<Omit<AlarmRow, "severity">> & { severity: string; cleared?: string; asOf?: number };

const columns: Record<string, (line: Line) => string | number | null | undefined> = {
  Severity: ({ severity }) => severity,
  Description: ({ text }) => text,
  System: ({ system }) => system,
  Site: ({ site }) => site,
  // A spreadsheet would take 2-1-4 for a date.
  Terminal: ({ location }) => location?.terminal,
  Shelf: ({ location }) => location?.shelf,
  Slot: ({ location }) => location?.slot,
  Circuit: ({ location }) => location?.circuit,
  Group: ({ location }) => location?.group,
  Raised: ({ raisedAt }) => raisedAt,
  Cleared: ({ cleared }) => cleared,
  "Acknowledged by": ({ acknowledgement }) => acknowledgement?.actor,
  "Acknowledged at": ({ acknowledgement }) => acknowledgement?.at,
  Note: ({ acknowledgement }) => acknowledgement?.note,
  "As of": ({ asOf }) => asOf && new Date(asOf).toISOString(),
};

export function downloadCsv(name: string, lines: readonly Line[]): void {
  const cells = lines.map((line) => Object.values(columns).map((cell) => cell(line)));
  const text = Papa.unparse([Object.keys(columns), ...cells], { escapeFormulae: FORMULA });
  const href = URL.createObjectURL(new Blob([BYTE_ORDER_MARK, text, "\r\n"], { type: "text/csv" }));
  const download = `${name}-${new Date().toISOString().slice(0, 19).replaceAll(":", "")}Z.csv`;
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
