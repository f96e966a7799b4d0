import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { AuditTrailDocument, type Outcome } from "../api/operations.generated.ts";
import { useMay, useSession } from "../api/session.ts";
import { useQuery } from "../api/use-query.ts";
import { addressOf, numbersIn } from "../widgets/addresses.ts";
import { useChoice, useSystemChoice } from "../widgets/filters.tsx";
import { plural } from "../widgets/format.ts";
import { Notice } from "../widgets/states.tsx";
import { useRange } from "../widgets/time.tsx";
import { Section, View } from "../widgets/view.tsx";
import { isOperationEvent, Operations } from "./operations.tsx";
import { outcomes } from "./outcomes.tsx";
import { Rollouts } from "./rollouts.tsx";

const { PLANNED: _neverKept, ...kept } = outcomes;
const outcomeNames = {
  "": "All",
  ...Object.fromEntries(Object.entries(kept).map(([outcome, { name }]) => [outcome, name])),
};

export function Changes(): ReactNode {
  const { viewer, keepsHistory } = useSession();
  const [devices, systemChoice] = useSystemChoice();
  const [outcome, outcomeChoice] = useChoice<string>("Outcome", outcomeNames, "");
  const hasHistory = keepsHistory && viewer.role !== "VIEWER";
  return (
    <View title="Changes">
      {hasHistory && <UnknownOutcomes />}
      <FindCard />
      {hasHistory && <Rollouts />}
      <Operations title="Audit trail" where={{ devices, outcomes: outcome ? [outcome as Outcome] : undefined }}>
        <div className="filters">
          {systemChoice}
          {keepsHistory && outcomeChoice}
        </div>
      </Operations>
    </View>
  );
}

function UnknownOutcomes(): ReactNode {
  const where = { outcomes: ["UNKNOWN" as const], from: useRange("24h").from };
  const trail = useQuery(AuditTrailDocument, { where }, { everyMs: 30_000, refreshOn: isOperationEvent }).answer?.data
    .trail;
  if (!trail?.nodes.length) return null;
  return (
    <Notice
      tone="lost"
      title={
        <>
          The outcome of {trail.pageInfo.hasNextPage && "more than "}
          {plural(trail.nodes.length, "change")} of the last 24 hours is unknown
        </>
      }
    >
      Each may have happened. <Link href="/changes?outcome=UNKNOWN">Show which</Link>, and look at the equipment.
    </Notice>
  );
}

function FindCard(): ReactNode {
  const [, navigate] = useLocation();
  const systems = useSession().devices.nodes.filter(({ system, writable }) => system && writable);
  const may = [useMay("activateSoftware"), useMay("resetPlugin"), useMay("switchProtection")];
  if (!may.includes(true) || systems.length === 0) return null;
  function open(form: FormData): void {
    const [terminal = 0, shelf = 0, slot = 0] = numbersIn(form.get("place") as string, 3) ?? [];
    navigate(addressOf.card(form.get("system") as string, { terminal, shelf, slot }));
  }
  return (
    <Section title="Activate, reset or switch a card">
      <form
        className="filters"
        onSubmit={(event) => {
          event.preventDefault();
          open(new FormData(event.currentTarget));
        }}
      >
        <label>
          The card's system
          <select name="system">
            {systems.map(({ name }) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <label>
          Terminal, shelf and slot
          <input
            name="place"
            required
            placeholder="2-1-4"
            title="Three numbers, such as 2-1-4"
            pattern="\s*\d{1,2}-\d{1,2}-\d{1,2}\s*"
          />
        </label>
        <button>Open the card</button>
      </form>
    </Section>
  );
}
