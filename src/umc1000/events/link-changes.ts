// The agent forgets a link as soon as it is lost, which is when one most wants to know of it. So the baseline remembers.
import type { Poll } from "../../events/poll.ts";
import { sequences } from "../protocol/objects/sequences.ts";
import { EVERY_TERMINAL, links } from "../reads/tables.ts";
import type { Visibility } from "./terminal-changes.ts";

export const LINKS_PART = "links";

export interface LinksPart {
  mark: string | null;
  /** By terminal. */
  upstreams: Record<number, number>;
}

export async function pollLinks(poll: Poll, { statuses }: Visibility): Promise<void> {
  const was = poll.was<LinksPart>(LINKS_PART);
  const mark = poll.mark(poll.number(sequences.links), [...statuses.keys()]);
  if (mark && was?.mark === mark) return;
  const rows = statuses.size > 1 ? await poll.view.read(links, EVERY_TERMINAL) : [];
  const remembered = Object.entries(was?.upstreams ?? {}).filter(([terminal]) => statuses.has(Number(terminal)));
  const upstreams = { ...Object.fromEntries(remembered), ...Object.fromEntries(rows.map(({ a, b }) => [b, a])) };
  poll.keep<LinksPart>(LINKS_PART, { mark, upstreams });
}
