import { GatewayError } from "../../errors.ts";
import type { Poll } from "../../events/poll.ts";
import { instanceOf } from "../../snmp/objects.ts";
import type { Oid } from "../../snmp/oid.ts";
import { alarmSequence, sequences } from "../protocol/objects/sequences.ts";
import { numbersOf } from "../reads/tables.ts";
import { AlarmPoll } from "./alarm-changes.ts";
import type { AlarmNotices } from "./alarm-notices.ts";
import type { ChangeNotices } from "./change-notices.ts";
import { histories, pollHistory, pollProvisioning } from "./counted-changes.ts";
import { plugins, pollEquipment, shelves, spans } from "./equipment-changes.ts";
import { pollLinks } from "./link-changes.ts";
import { pollTerminals, visibilityOf } from "./terminal-changes.ts";

const { acoLinks: _unwatched, ...watched } = sequences;
const scalars = numbersOf(...Object.values(watched));

/** The sequence numbers of a UMC1000. Those of 33 terminals just fit one GET. */
export function systemNumbers(poll: Poll): Oid[] {
  const terminals = [...(visibilityOf(poll, true)?.statuses.keys() ?? [])];
  return [...scalars, ...terminals.map((terminal) => instanceOf(alarmSequence, [terminal]).oid)];
}

/** What one device's traps have said. */
export interface Notices {
  alarms: AlarmNotices;
  changes: ChangeNotices;
}

/** Reads what the numbers show to have changed. `check` fetches the numbers of terminals that are new. */
export async function pollSystem(
  poll: Poll,
  notices: Notices,
  check: () => Promise<{ numbers: Poll["numbers"] }>,
): Promise<void> {
  // A part that cannot be read stays as it is in the baseline, so its changes are found later.
  const attempt = <T>(part: string, work: Promise<T>): Promise<T | undefined> =>
    work.catch((error: unknown) => {
      if (!(error instanceof GatewayError) || poll.isAbandoned) throw error;
      poll.complete = false;
      poll.log.warn({ device: poll.view.name, part, reason: error.message }, "A part of the device cannot be watched");
      return undefined;
    });

  await attempt("terminals", pollTerminals(poll));
  const [before, listed] = [visibilityOf(poll, false), visibilityOf(poll, true)];
  if (listed) {
    if (systemNumbers(poll).some((oid) => !(oid in poll.numbers))) {
      poll.numbers = { ...(await check()).numbers, ...poll.numbers };
    }
    // A lost terminal's shelves may leave their table before its status says so.
    const blank = (await attempt("shelves", pollEquipment(poll, shelves, listed))) ?? [];
    const visibility = { ...listed, hidden: new Set([...listed.hidden, ...blank]) };
    await attempt("plugins", pollEquipment(poll, plugins, visibility));
    for (const table of spans) await attempt(table.name, pollEquipment(poll, table, visibility));

    const terminals = new Set([...visibility.statuses.keys(), ...(before?.statuses.keys() ?? [])]);
    const alarms = [...terminals.values()]
      .filter((terminal) => !visibility.hidden.has(terminal))
      .map((terminal) => {
        const newcomer = before !== undefined && (!before.statuses.has(terminal) || before.hidden.has(terminal));
        return new AlarmPoll(poll, terminal, visibility.statuses.get(terminal), newcomer);
      });
    const moves = alarms.reduce((sum, one) => sum + one.moves, 0);
    await Promise.all(alarms.map((one) => attempt("alarms", one.run(poll.hinted ? notices.alarms : undefined, moves))));
    await attempt("links", pollLinks(poll, listed));
  }
  await pollProvisioning(poll, notices.changes);
  for (const history of histories) await attempt(history.name, pollHistory(poll, history));
}
