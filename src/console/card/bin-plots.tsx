import type { ReactNode } from "react";
import type { BinFragment, PmBinType } from "../api/operations.generated.ts";
import { useChoice } from "../widgets/filters.tsx";
import { count, plural } from "../widgets/format.ts";
import { Plot, type Stretch } from "../widgets/plot.tsx";
import { Empty, Notice } from "../widgets/states.tsx";
import { Table } from "../widgets/table.tsx";
import { Time } from "../widgets/time.tsx";
import { seriesOf } from "./bin-series.ts";
import { NoLayout } from "./no-layout.tsx";

const RAW_ROWS = 96;

interface Props {
  /** Undefined until they have come. */
  bins?: BinFragment[] | null;
  type: PmBinType;
  ports: number[];
  range: Stretch;
  /** The controls that choose the bins. */
  choices: ReactNode;
  /** What is said of the query, between the controls and the plots. */
  children: ReactNode;
}

/** erroredSeconds is "Errored seconds". */
function titleOf(name: string): string {
  return (
    name.charAt(0).toUpperCase() + name.slice(1).replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
  );
}

export function BinPlots({ bins, choices, children, ...rest }: Props): ReactNode {
  const names = [...new Set(bins?.flatMap(({ fields }) => fields.map(({ name }) => name)))].filter(
    (name) => name !== "port",
  );
  const options = Object.fromEntries(names.map((name) => [name, titleOf(name)]));
  const [counter, counterChoice] = useChoice(
    "Counter",
    options,
    names.includes("erroredSeconds") ? "erroredSeconds" : (names[0] ?? ""),
  );
  return (
    <>
      <div className="filters">
        {choices}
        {names.length > 0 && counterChoice}
      </div>
      {children}
      {bins?.length === 0 && <Empty>There is no bin in this period. That is not the same as no errors.</Empty>}
      {bins &&
        bins.length > 0 &&
        (names.length > 0 ? <Plots {...rest} bins={bins} counter={counter} /> : <RawBins bins={bins} />)}
    </>
  );
}

function Plots({
  bins,
  counter,
  type,
  ports,
  range,
}: Pick<Props, "type" | "ports" | "range"> & { bins: BinFragment[]; counter: string }): ReactNode {
  const counts = bins.flatMap(({ port, start, fields }) => {
    const value = fields.find(({ name }) => name === counter)?.value;
    return port == null || !start || value === undefined ? [] : { port, start: Date.parse(start), value };
  });
  const top = counts.reduce((most, { value }) => Math.max(most, value), 0);
  const allPorts = [...new Set([...ports, ...counts.map(({ port }) => port)])].sort((a, b) => a - b);
  return (
    <>
      {bins.some(({ repeated }) => repeated) && (
        <Notice title="An hour occurs twice in this period">
          The card keeps one record for both passes, and which of them it counts is unknown.
        </Notice>
      )}
      <div className="plots">
        {allPorts.map((port) => {
          const own = counts.filter((one) => one.port === port);
          const { times, values, gaps } = seriesOf(own, type, range);
          const total = own.reduce((sum, { value }) => sum + value, 0);
          const summary =
            own.length === 0
              ? "No bins"
              : `${count(total)} in ${plural(own.length, "bin")}${gaps.length > 0 ? `, ${plural(gaps.length, "gap")}` : ""}`;
          return (
            <figure key={port} className="panel">
              <figcaption>
                <strong>Port {port}</strong> <span className="quiet">{summary}</span>
              </figcaption>
              <Plot
                label={`${titleOf(counter)} of port ${port}: ${summary}`}
                series={{ [titleOf(counter)]: values }}
                {...{ times, gaps, range, top }}
              />
            </figure>
          );
        })}
      </div>
      <p className="quiet">
        <i className="hatched" /> A gap has no bin. It is unknown, not free of errors.
        {bins.some(({ finished }) => !finished) && " The latest bin is still counting."}
      </p>
    </>
  );
}

function RawBins({ bins }: { bins: BinFragment[] }): ReactNode {
  const ports = Object.fromEntries(bins.map(({ port }) => [String(port), String(port)]));
  const [port, portChoice] = useChoice("Port", ports, Object.keys(ports)[0] ?? "");
  const own = bins.filter((bin) => String(bin.port) === port).reverse();
  return (
    <>
      {bins.every(({ layout }) => !layout) && <NoLayout of="these bins" />}
      <div className="filters">{portChoice}</div>
      <div className="short">
        <Table
          label="Raw bins"
          rows={own.slice(0, RAW_ROWS)}
          keyOf={(_, at) => at}
          columns={[
            { title: "Start", cell: ({ start }) => <Time at={start} /> },
            { title: "Record", kind: "wide", cell: ({ raw }) => <code>{raw}</code> },
          ]}
        />
      </div>
      {own.length > RAW_ROWS && (
        <p className="quiet">
          These are the latest {RAW_ROWS} of {count(own.length)}. GraphiQL gives them all.
        </p>
      )}
    </>
  );
}
