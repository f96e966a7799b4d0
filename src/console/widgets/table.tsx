import type { ReactNode } from "react";
import { Empty } from "./states.tsx";

export interface Column<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  /** `wide` takes the spare room, and wraps. */
  kind?: "number" | "wide";
  hint?: string;
}

interface Props<Row> {
  label: string;
  rows: readonly Row[];
  columns: (Column<Row> | false)[];
  keyOf: (row: Row, at: number) => string | number;
  /** What is said in place of the table, when there are no rows. */
  empty?: ReactNode;
}

/** At a phone's width each row becomes a block, with the titles beside its cells. */
export function Table<Row>({ label, rows, columns: given, keyOf, empty }: Props<Row>): ReactNode {
  if (empty && rows.length === 0) return <Empty>{empty}</Empty>;
  const columns = given.filter((column) => column !== false);
  return (
    <div className="table" tabIndex={0} role="group" aria-label={label}>
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ title, kind, hint }) => (
              <th key={title} scope="col" className={kind} title={hint}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={keyOf(row, at)}>
              {columns.map(({ title, kind, cell }) => (
                <td key={title} className={kind} data-title={title}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
