import { ownParts } from "../../events/poll.ts";
import type { Planner } from "../../fleet/device-view.ts";
import { LINKS_PART, type LinksPart } from "../events/link-changes.ts";
import { EXCHANGE } from "../protocol/place.ts";
import type { LinkRow } from "../protocol/tables.ts";
import { acoLinks, EVERY_TERMINAL, links } from "../reads/tables.ts";
import { reportedTerminal, type Terminal } from "../reads/terminals.ts";

/** One reading of the baseline serves all the terminals of a list. */
const polledUpstreams: Planner<number, number | undefined> = {
  id: String,
  async plan(system, terminals) {
    // The baseline of a device that is no longer polled may be older than its latest alarm cut-off.
    const baseline = system.context.isPolled(system.name) ? await system.context.baseline(system.name) : undefined;
    const part = ownParts(system, baseline?.parts ?? {})[LINKS_PART] as Partial<LinksPart> | undefined;
    return terminals.map((terminal) => part?.upstreams?.[terminal]);
  },
};

/** These links have no direction, so it is found by going out from the exchange. Undefined unless there is one answer. */
function upstreamAmong(rows: readonly LinkRow[], terminal: number): number | undefined {
  const neighboursOf = (of: number): number[] => rows.flatMap(({ a, b }) => (a === of ? [b] : b === of ? [a] : []));
  const reached = new Set<number>();
  for (let front = [EXCHANGE]; front.length > 0;) {
    const feeding = front.filter((near) => neighboursOf(near).includes(terminal));
    if (feeding.length > 0) return feeding.length === 1 ? feeding[0] : undefined;
    for (const near of front) reached.add(near);
    front = [...new Set(front.flatMap(neighboursOf))].filter((far) => !reached.has(far));
  }
  return undefined;
}

/** By its working link, or else by what a poll last saw, or else by what the system noted at its latest alarm cut-off. */
export async function lastKnownUpstreamOf({ system, terminal }: Terminal): Promise<Terminal | null> {
  if (terminal === EXCHANGE) return null;
  const upstream =
    (await system.read(links, EVERY_TERMINAL)).find(({ b }) => b === terminal)?.a ??
    (await system.plan(polledUpstreams, terminal)) ??
    upstreamAmong(await system.read(acoLinks, EVERY_TERMINAL), terminal);
  return upstream === undefined ? null : reportedTerminal({ system, terminal: upstream });
}
