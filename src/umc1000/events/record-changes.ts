// Which records the moves of a provisioning table's sequence number were about.
import { asValue, badData } from "../../errors.ts";
import type { Poll } from "../../events/poll.ts";
import { readUncached } from "../../fleet/uncached.ts";
import type { Remote } from "../../snmp/objects.ts";
import { changesIn, type RecordChange } from "../protocol/change-rows.ts";
import { following } from "../protocol/objects/sequences.ts";
import { traps } from "../protocol/traps.ts";
import type { ChangeNotices } from "./change-notices.ts";
import type { ProvisioningTable } from "./kinds.ts";

/** Past this many, a subscriber is as well served by reading the table again. */
const MAX_STEPS = 64;

/** All of them, oldest first, or undefined. What no trap has told is read from the change table. */
export async function recordChangesOf(
  poll: Poll,
  table: ProvisioningTable,
  since: { number: number; at?: number },
  steps: number,
  notices: ChangeNotices,
): Promise<RecordChange[] | undefined> {
  if (steps > MAX_STEPS) return undefined;
  const { history: object } = traps[table];
  // In SNMPv1 each missing row would cost a round trip. With a shared source, the first gives up the others too.
  const from: Remote = { whyOutOfReach: () => Promise.resolve(badData("The agent no longer has every change")) };
  const changesAt = async (number: number): Promise<RecordChange[] | undefined> => {
    const told = notices.of(table, number, since.at ?? Infinity);
    if (told || !object) return told;
    // Some rows hold credentials, so no copy may be left.
    const row = await readUncached(poll.view, { object, index: [number], from });
    return row ? changesIn(table, row) : undefined;
  };

  const asked = Array.from({ length: steps }, (_, step) => changesAt(following(since.number, step + 1)));
  try {
    const found = await Promise.all(asked);
    return found.every((changes) => changes !== undefined) ? found.flat() : undefined;
  } catch (error) {
    // The event must not wait for rows that may never come.
    const { message: reason } = asValue(error);
    if (!poll.isAbandoned)
      poll.log.info({ device: poll.view.name, table, reason }, "The changed records are not known");
    return undefined;
  }
}
