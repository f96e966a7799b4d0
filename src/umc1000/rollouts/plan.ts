// From the cards that a caller names to a rollout's steps, in their order.
import { Refusal } from "../../changes/change.ts";
import { notWritable } from "../../changes/intent.ts";
import { GatewayError } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { readEach } from "../../fleet/side-by-side.ts";
import { compareArcs } from "../../snmp/oid.ts";
import type { RolloutSettings, RolloutStep } from "../../store/rollout.ts";
import { unmet } from "../changes/preconditions.ts";
import { isPlace, slotIndex, slotLabel, type SlotPlace } from "../protocol/place.ts";
import type { LinkRow } from "../protocol/tables.ts";
import { cardStateAt } from "../reads/card-state.ts";
import type { PluginStatus } from "../reads/plugins.ts";
import { EVERY_TERMINAL, links } from "../reads/tables.ts";
import { statusOf } from "../reads/terminals.ts";
import { reasonToSkip } from "./skipping.ts";

/** Null for an id that names no slot in a system of the caller's. */
export type NamedCard = { system: DeviceView; place: SlotPlace } | null;

/** A card of the input, with its path there. */
interface Listed {
  place: SlotPlace;
  field: string[];
}

export interface Plan {
  /** Each checks afresh when its turn comes, so only a dry run's are skipped here. */
  steps: RolloutStep[];
  refusals: Refusal[];
}

type Planned = Omit<RolloutStep, "number"> & { rank: number[] };

const turns: Partial<Record<PluginStatus, number>> = { STANDBY: -1, ACTIVE: 1 };

const noSuchCard = (field: string[]): Refusal => new Refusal("NOT_FOUND", "There is no card with this id", field);

/** The systems go in the order in which they are first named. A card that is named twice is taken once. */
export async function planSteps(
  cards: readonly NamedCard[],
  settings: RolloutSettings,
  dryRun: boolean,
): Promise<Plan> {
  const bySystem = new Map<DeviceView, Map<string, Listed>>();
  const refusals: Refusal[] = [];
  for (const [at, card] of cards.entries()) {
    const field = ["cards", String(at)];
    if (!card || !isPlace(card.place)) refusals.push(noSuchCard(field));
    else if (!card.system.config.writable) refusals.push(notWritable(card.system.name, field));
    else {
      const listed = bySystem.get(card.system) ?? new Map<string, Listed>();
      bySystem.set(card.system, listed.set(slotLabel(card.place), { place: card.place, field }));
    }
  }
  if (refusals.length > 0) return { steps: [], refusals };

  const parts = await readEach([...bySystem.keys()], (system) =>
    planSystem(system, [...(bySystem.get(system)?.values() ?? [])], settings, dryRun),
  );
  const steps: RolloutStep[] = [];
  for (const [, part] of parts) {
    if (part instanceof GatewayError) throw part;
    const planned = part.filter((one): one is Planned => !(one instanceof Refusal));
    refusals.push(...part.filter((one) => one instanceof Refusal));
    for (const { rank: _rank, ...step } of planned.sort((a, b) => compareArcs(a.rank, b.rank))) {
      steps.push({ number: steps.length, ...step });
    }
  }
  return { steps, refusals };
}

async function planSystem(
  system: DeviceView,
  cards: Listed[],
  settings: RolloutSettings,
  dryRun: boolean,
): Promise<(Planned | Refusal)[]> {
  system.startAfresh();
  const rows = await system.read(links, EVERY_TERMINAL);
  return Promise.all(
    cards.map(async ({ place, field }): Promise<Planned | Refusal> => {
      const reach = await statusOf({ system, terminal: place.terminal });
      if (reach === "UNREACHABLE") {
        return unmet(`Terminal ${place.terminal} of ${system.name} is unreachable`, field.join("."));
      }
      const card = reach && (await cardStateAt(system, place));
      if (!card) return noSuchCard(field);
      // A card that restarts can cut off the terminals behind it, and an active one carries the calls.
      const rank = [-depthOf(rows, place.terminal), (card.status && turns[card.status]) ?? 0, ...slotIndex(place)];
      const wasActive = card.status === "ACTIVE";
      const message = dryRun ? await reasonToSkip(card, settings, wasActive) : undefined;
      return { system: system.name, place, rank, wasActive, state: message ? "SKIPPED" : "PENDING", message };
    }),
  );
}

/** How many links lie between a terminal and the exchange. */
function depthOf(rows: readonly LinkRow[], terminal: number): number {
  const way = new Set([terminal]);
  for (const far of way) for (const { a, b } of rows) if (b === far) way.add(a);
  return way.size - 1;
}
