// What is wrong in a step's system, before its card is activated and after the soak.
import { PATIENCE_MS } from "../../changes/confirmer.ts";
import { orNothing } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { recover } from "../../maybe-promise.ts";
import { MAY_HAVE_HAPPENED } from "../../store/operation-log.ts";
import type { RolloutStep } from "../../store/rollout.ts";
import type { Expectation } from "../changes/expectations.ts";
import { activateSoftware, resetPlugin } from "../changes/software.ts";
import { slotLabel, type SlotPlace } from "../protocol/place.ts";
import { alarmKey, descriptionOf, searchAlarms, severityOf, type AlarmFilter } from "../reads/alarms.ts";
import { cardStateAt, GRACE_MS, mayBeRestarting, worksOn } from "../reads/card-state.ts";

type Faults = NonNullable<RolloutStep["before"]>;

/** One whose severity is not known may be the worst. */
const SERIOUS: AlarmFilter = { severities: ["CRITICAL", "MAJOR", "UNRECOGNIZED"] };
/** More restarts than one system can have in the time. */
const LOOK_BACK = 10_000;

export async function faultsOf(system: DeviceView): Promise<Faults> {
  const { items, unreachable } = await searchAlarms(system, SERIOUS);
  return { alarms: items.map(alarmKey), unreachable };
}

/** Undefined if nothing is wrong in the system that was not wrong before. */
export async function newFaultIn(system: DeviceView, before: Faults | undefined): Promise<string | undefined> {
  const { items, unreachable } = await searchAlarms(system, SERIOUS);
  const lost = unreachable.find((terminal) => !before?.unreachable.includes(terminal));
  if (lost !== undefined) return `Terminal ${lost} has become unreachable`;
  const known = new Set(before?.alarms);
  const alarm = items.find((one) => !known.has(alarmKey(one)));
  if (!alarm) return undefined;
  const text = await recover<string | null | undefined>(() => descriptionOf(alarm), orNothing);
  return `A new ${severityOf(alarm).toLowerCase()} alarm stands in terminal ${alarm.terminal}${text ? `: ${text}` : ""}`;
}

/**
 * Undefined unless a card may still be restarting from anybody's change. Another would make two that are down, and the same
 * one would go back to its old software, though it still shows the new one in its standby bank.
 */
export async function restartIn(system: DeviceView): Promise<string | undefined> {
  const now = system.clock.now();
  const recent = await system.context.history().operations.list({
    devices: new Set([system.name]),
    kinds: [activateSoftware.kind, resetPlugin.kind],
    outcomes: MAY_HAVE_HAPPENED,
    from: now - PATIENCE_MS,
    limit: LOOK_BACK,
  });
  for (const { kind, outcome, places, awaits, requestedAt } of recent) {
    const place = places?.[0] as SlotPlace | undefined;
    if (!place || (kind === activateSoftware.kind && outcome === "APPLIED")) continue;
    const { version } = (awaits ?? {}) as Partial<Extract<Expectation, { type: "version" }>>;
    const card = await cardStateAt(system, place);
    const isEarly = now - requestedAt < GRACE_MS && !worksOn(card, version);
    if (isEarly || mayBeRestarting(card, version))
      return `The card in slot ${slotLabel(place)} may still be restarting`;
  }
  return undefined;
}
