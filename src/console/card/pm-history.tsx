import { useState, type ReactNode } from "react";
import {
  CardBinsDocument,
  CollectedBinsDocument,
  type CardFactsFragment,
  type PmBinType,
} from "../api/operations.generated.ts";
import { useConfiguredDevice } from "../api/session.ts";
import { useQuery } from "../api/use-query.ts";
import type { CardAddress } from "../widgets/addresses.ts";
import { useChoice } from "../widgets/filters.tsx";
import { Empty, Loaded } from "../widgets/states.tsx";
import { ranges, useRange } from "../widgets/time.tsx";
import { Section } from "../widgets/view.tsx";
import { BinPlots } from "./bin-plots.tsx";
import { isDaily, periodOf } from "./bin-series.ts";

const TITLE = "PM history";
const binTypes = {
  LINE_15_MIN: "Line, 15 minutes",
  LINE_DAILY: "Line, daily",
  SECTION_15_MIN: "Section, 15 minutes",
  SECTION_DAILY: "Section, daily",
  PATH_15_MIN: "Path, 15 minutes",
  PATH_DAILY: "Path, daily",
  ATM_15_MIN: "ATM, 15 minutes",
  ATM_DAILY: "ATM, daily",
} satisfies Partial<Record<PmBinType, string>>;
type BinType = keyof typeof binTypes;

interface Props {
  place: CardAddress;
  type: BinType;
  ports: number[];
  typeChoice: ReactNode;
}

export function PmHistory({ place, card }: { place: CardAddress; card?: CardFactsFragment | null }): ReactNode {
  const collected = useConfiguredDevice(place.system)?.system?.collectedBinTypes ?? [];
  const kept = card ? (card.type.capabilities?.binTypes ?? []) : collected;
  const types = (Object.keys(binTypes) as BinType[]).filter((type) => kept.includes(type));
  const options = Object.fromEntries(types.map((type) => [type, binTypes[type]])) as typeof binTypes;
  const [type, typeChoice] = useChoice(
    "Bins",
    options,
    types.find((one) => collected.includes(one)) ?? types[0] ?? "LINE_15_MIN",
  );
  if (types.length === 0) return null;
  const props = { place, type, typeChoice, ports: card?.type.capabilities?.ports ?? [] };
  return collected.includes(type) ? <Collected {...props} /> : <OnRequest {...props} />;
}

function Collected({ place, type, ports, typeChoice }: Props): ReactNode {
  const [period, periodChoice] = useChoice("Period", ranges, isDaily(type) ? "720h" : "24h");
  const range = useRange(period);
  const state = useQuery(CollectedBinsDocument, { ...place, type, ...range }, { everyMs: 60_000 });
  const choices = (
    <>
      {typeChoice}
      {periodChoice}
    </>
  );
  return (
    <Section title={TITLE} source={state}>
      <BinPlots
        choices={choices}
        bins={state.answer?.data.system?.pmHistory?.bins}
        {...{ type, ports }}
        range={[Date.parse(range.from), Date.parse(range.to)]}
      >
        <Loaded state={state} pick={({ system }) => system?.pmHistory}>
          {() => null}
        </Loaded>
      </BinPlots>
    </Section>
  );
}

/** Each bin of each port costs the system a command, so they are read only when someone asks. */
function OnRequest(props: Props): ReactNode {
  const [asked, setAsked] = useState<BinType>();
  if (asked === props.type) return <FromCard {...props} />;
  return (
    <Section title={TITLE}>
      <div className="filters">{props.typeChoice}</div>
      <Empty>
        The gateway does not collect these bins: they are not in this system's <code>collect</code>.{" "}
        <button onClick={() => setAsked(props.type)}>
          Read the last {isDaily(props.type) ? "7 days" : "8 hours"} from the card
        </button>
      </Empty>
    </Section>
  );
}

function FromCard({ place, type, ports, typeChoice }: Props): ReactNode {
  const last = isDaily(type) ? 7 : 32;
  const state = useQuery(CardBinsDocument, { ...place, type, last });
  const bins = state.answer?.data.system?.plugin?.pmBins;
  // These go by the system's own clock.
  const end = Date.parse(bins?.at(-1)?.start ?? "") + periodOf(type);
  return (
    <Section title={TITLE} source={state}>
      <BinPlots choices={typeChoice} {...{ bins, type, ports }} range={[end - last * periodOf(type), end]}>
        <Loaded state={state} pick={() => bins} absent="The slot has no card with such bins.">
          {() => null}
        </Loaded>
      </BinPlots>
    </Section>
  );
}
