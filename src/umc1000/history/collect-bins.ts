// One round of the collector: every finished bin that a system's cards still owe, newest first.
import { asValue, GatewayError, hasCode } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { uptimeSample } from "../../fleet/identity.ts";
import type { Collection } from "../../history/rules.ts";
import type { StoredBins } from "../../store/database/collected-bins.ts";
import { encodeBinRow } from "../protocol/bin-row.ts";
import { CLOSING_MS, QUARTER_HOUR_MS, type Period } from "../protocol/bins.ts";
import { portsOf } from "../protocol/card-types.ts";
import { slotLabel } from "../protocol/place.ts";
import { TICK_MS } from "../protocol/wall-clock.ts";
import { binPlanner } from "../reads/measurements/bin-reads.ts";
import { binMarkOf } from "../reads/measurements/collected-bins.ts";
import { COMMANDS_A_TURN, withinReach } from "../reads/measurements/commands.ts";
import { deviceTime } from "../reads/measurements/device-time.ts";
import { pluginOf } from "../reads/plugins.ts";
import { backlogsOf, type Backlog, type RoundStart } from "./due-bins.ts";
import { wipesOf } from "./wipes.ts";

/** A round with nothing to catch up on takes this long, however few its bins. */
const SPREAD_MS = 8 * 60_000;

/** A card's next bin. */
interface Ask {
  backlog: Backlog;
  period: Period;
}

export async function collectBins(collection: Collection): Promise<number> {
  const first = await collection.turn();
  const { clock } = first;
  const [{ instant, passed }, mark] = await Promise.all([deviceTime(first, "until"), binMarkOf(first)]);
  requireNearlyRight(first, instant);
  const nextAt = clock.now() + QUARTER_HOUR_MS - ((passed - CLOSING_MS) % QUARTER_HOUR_MS) + TICK_MS;

  const round = { passed, aheadMs: Math.ceil(instant + TICK_MS - first.startedAt), mark };
  const waiting = await backlogsOf(first, round, collection.history);
  const endAt = clock.now() + (isCatchingUp(waiting) ? 0 : SPREAD_MS);
  // Each card is asked for one bin at a time, and then goes to the back, so its first refusal is its last.
  for (let pauseMs = 0; waiting.length > 0;) {
    const system = await collection.turn(pauseMs);
    const backlogs = waiting.splice(0, COMMANDS_A_TURN);
    const asks = backlogs.map((backlog) => ({ backlog, period: backlog.periods.shift() as Period }));
    await collectTurn(collection, system, asks, round);
    waiting.push(...backlogs.filter(({ periods }) => periods.length > 0));
    const turnsLeft = waiting.reduce(
      (most, { periods }) => Math.max(most, periods.length),
      waiting.length / COMMANDS_A_TURN,
    );
    // At the least, the agent is left alone for half of the time.
    const workedMs = Math.min(clock.now() - system.startedAt, SPREAD_MS);
    pauseMs = Math.max(workedMs, (endAt - clock.now()) / Math.ceil(turnsLeft));
  }
  return nextAt;
}

/** Whether most cards owe several bins of some type. One that is always behind, such as a pulled one, is no reason to hurry. */
function isCatchingUp(backlogs: readonly Backlog[]): boolean {
  return [...new Set(backlogs.map(({ type }) => type))].some((type) => {
    const ofType = backlogs.filter((backlog) => backlog.type === type);
    return ofType.filter(({ periods }) => periods.length > 1).length * 2 > ofType.length;
  });
}

/** Bins under the wrong times would stay for good, and keep out the right ones once the clock had been set. */
function requireNearlyRight(system: DeviceView, shown: number): void {
  const minutes = Math.round(Math.abs(shown - system.clock.now()) / 60_000);
  if (minutes * 60_000 <= QUARTER_HOUR_MS) return;
  const way = shown > system.clock.now() ? "ahead" : "behind";
  throw system.error("BAD_DEVICE_DATA", `The system's clock is ${minutes} minutes ${way}. Set it, or correct timeZone`);
}

async function collectTurn(collection: Collection, system: DeviceView, asks: Ask[], round: RoundStart): Promise<void> {
  const { history, counts } = collection;
  // Another gateway may have had the lease since the round began. This also spares the device while nothing can be stored.
  const starts = asks.map(({ period }) => period.start);
  const range = { from: Math.min(...starts), to: Math.max(...starts) + 1 };
  const held = await history.bins.startsIn(
    asks.map(({ backlog }) => backlog.series),
    range,
  );
  const owed = asks.filter(({ backlog, period }) => !held.get(backlog.series)?.has(period.start));
  const answers = await Promise.all(owed.map((ask) => recordsFor(system, ask).catch(asValue)));

  const unsupported = answers.find((answer) => hasCode(answer, "NOT_SUPPORTED"));
  if (unsupported) throw unsupported;
  // A clear goes ahead of the collector, so it may have come since the round began.
  const wipes = await collection.insist(() => wipesOf(history, system.name, range.from, round.aheadMs));

  const [rows, forgotten]: [StoredBins[], Omit<StoredBins, "records">[]] = [[], []];
  for (const [at, { backlog, period }] of owed.entries()) {
    const { series, row, card } = backlog;
    const [records, { start }] = [answers[at] as (typeof answers)[number], period];
    if (start <= (wipes.get(slotLabel(row)) ?? 0)) {
      backlog.periods = [];
      continue;
    }
    if (records instanceof GatewayError) {
      counts.missed++;
      backlog.periods = [];
      // A card that refuses even its latest bin is in trouble, and is asked again in the next round.
      if (isRefusal(records) && backlog.latest > start) forgotten.push({ series, start });
      continue;
    }
    counts.collected += records.size;
    backlog.latest = Math.max(backlog.latest, start);
    const header = { pluginType: row.type, ports: card.ports, readAt: system.startedAt, mark: round.mark };
    rows.push({ series, start, records: encodeBinRow({ ...header, records }) });
  }
  if (rows.length + forgotten.length > 0) await collection.insist(() => history.bins.add(rows, forgotten));
  // If it is the agent that has fallen silent, and not a card, this ends the round.
  if (answers.some((answer) => hasCode(answer, "DEVICE_UNREACHABLE"))) await uptimeSample(system);
}

/** By port. A port that refuses while others answer, such as an IMA group that is not in use, is left out. */
function recordsFor(system: DeviceView, { backlog, period }: Ask): Promise<Map<number, string>> {
  const { row, card, type } = backlog;
  const plugin = pluginOf(system, row);
  const bin = { plugin, card, type, period, finished: true, collecting: true };
  return withinReach(plugin, async () => {
    const ports = portsOf(card);
    const answers = await Promise.all(ports.map((port) => system.plan(binPlanner, { ...bin, port }).catch(asValue)));
    const errors = answers.filter((answer) => answer instanceof GatewayError);
    const fault = errors.find((error) => !isRefusal(error)) ?? (errors.length === ports.length && errors[0]);
    if (fault) throw fault;
    return new Map(
      answers.flatMap((one, at) => (Array.isArray(one) && one[0] ? [[ports[at] as number, one[0].raw]] : [])),
    );
  });
}

const isRefusal = ({ code }: GatewayError): boolean => code === "DEVICE_ERROR" || code === "BAD_DEVICE_DATA";
