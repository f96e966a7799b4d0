import type { ReactNode } from "react";
import type { Answer } from "../api/client.ts";
import { AtmCellsDocument, type AtmCellsQuery, type CellCountsFragment } from "../api/operations.generated.ts";
import { useQuery } from "../api/use-query.ts";
import type { CardAddress } from "../widgets/addresses.ts";
import { useChoice } from "../widgets/filters.tsx";
import { scaled } from "../widgets/format.ts";
import { Plot, type Stretch } from "../widgets/plot.tsx";
import { rateBetween, useSamples } from "../widgets/rates.ts";
import { Loaded } from "../widgets/states.tsx";
import { Facts, Section } from "../widgets/view.tsx";
import { NoLayout } from "./no-layout.tsx";

const SAMPLE_MS = 5000;
const LEAST_SHOWN_MS = 60_000;
const MOST_SHOWN_MS = 300_000;

type Sample = Answer<AtmCellsQuery>;
type Direction = "receive" | "transmit";

export function CellRates({ place, ports }: { place: CardAddress; ports: number[] }): ReactNode {
  const [port, portChoice] = useChoice(
    "Port",
    Object.fromEntries(ports.map((one) => [one, String(one)])),
    String(ports[0]),
  );
  return <PortRates key={port} place={place} port={Number(port)} portChoice={ports.length > 1 && portChoice} />;
}

function countsIn({ data }: Sample, direction: Direction): CellCountsFragment | undefined {
  return data.system?.plugin?.atmStatistics?.[direction];
}

/** For each stretch between two samples. The counters' width is the layout's secret, so a wrap is a gap. */
function ratesOf(samples: Sample[], direction: Direction, counter: "cells" | "discardedCells"): (number | null)[] {
  return samples.slice(1).map((after, at) => {
    const before = samples[at] as Sample;
    const ms = after.receivedAt - before.receivedAt;
    if (ms > 4 * SAMPLE_MS) return null;
    return rateBetween(countsIn(before, direction)?.[counter], countsIn(after, direction)?.[counter], ms / 1000);
  });
}

function PortRates({
  place,
  port,
  portChoice,
}: {
  place: CardAddress;
  port: number;
  portChoice: ReactNode;
}): ReactNode {
  const state = useQuery(AtmCellsDocument, { ...place, port }, { everyMs: SAMPLE_MS, maxAge: 0 });
  const samples = useSamples(state.answer);
  const times = samples.map(({ receivedAt }) => receivedAt);
  const [received, sent] = [ratesOf(samples, "receive", "cells"), ratesOf(samples, "transmit", "cells")];
  const gaps = received.flatMap((rate, at) =>
    rate === null || sent[at] === null ? [times.slice(at, at + 2) as Stretch] : [],
  );
  const now = times.at(-1) ?? 0;
  const from = Math.max(times[0] ?? now, now - MOST_SHOWN_MS);
  const latest = (rates: (number | null)[]): ReactNode =>
    rates.length === 0 ? "Measuring…" : rates.at(-1) === null ? null : `${scaled(rates.at(-1) ?? 0)} cells/s`;

  return (
    <Section title="ATM cell rates" source={state}>
      {portChoice && <div className="filters">{portChoice}</div>}
      <Loaded
        state={state}
        pick={({ system }) => system?.plugin?.atmStatistics}
        absent="The slot has no card with ATM counters."
      >
        {({ receive, transmit }, { problems }) =>
          receive.cells == null && transmit.cells == null ? (
            <>
              {problems.length === 0 && <NoLayout of="ATM statistics" />}
              <div className="panel">
                <Facts facts={{ Received: <code>{receive.raw}</code>, Sent: <code>{transmit.raw}</code> }} />
              </div>
            </>
          ) : (
            <div className="panel">
              <Facts
                facts={{
                  Received: latest(received),
                  Sent: latest(sent),
                  "Discarded on receipt": latest(ratesOf(samples, "receive", "discardedCells")),
                  "Discarded in sending": latest(ratesOf(samples, "transmit", "discardedCells")),
                }}
              />
              <Plot
                label={`Cells a second on port ${port}, over the last few minutes`}
                times={times}
                series={{ Received: [...received, received.at(-1) ?? null], Sent: [...sent, sent.at(-1) ?? null] }}
                range={[from, Math.max(now, from + LEAST_SHOWN_MS)]}
                gaps={gaps}
              />
            </div>
          )
        }
      </Loaded>
    </Section>
  );
}
