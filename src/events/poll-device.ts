import { hasCode } from "../errors.ts";
import type { SequenceCheck } from "../fleet/cache/sequence-check.ts";
import type { DeviceView } from "../fleet/device-view.ts";
import type { Device } from "../fleet/device.ts";
import { fitOneAgent, restartedBetween, type UptimeSample } from "../snmp/uptime.ts";
import { Poll, type Boot } from "./poll.ts";
import type { Comparison } from "./rules.ts";

/** How long after its start an agent may still be learning what its system holds. The MIB does not say. */
const RELEARN_MS = 120_000;
/** An old sample of the uptime shows a restart as well as a new one, so a quiet poll need not write one. */
const SAMPLE_MS = 3_600_000;

interface AgentPart {
  lost: boolean;
  uptime: UptimeSample | null;
  boot: Boot;
  address?: string;
}

/**
 * Compares a device with its baseline, and leaves what it finds in `poll`. False when the agent restarted, or a steady
 * number or the host moved meanwhile, so that the tables that were read may not belong together.
 */
export async function pollDevice(device: Device, poll: Poll, comparison: Comparison | undefined): Promise<boolean> {
  const was = poll.was<AgentPart>("agent") ?? { lost: false, uptime: null, boot: poll.boot };
  const check = (): Promise<SequenceCheck> => checkNumbers(device, poll.view, comparison?.numbersOf(poll) ?? []);

  const { connection } = device;
  const { moves } = connection;
  let first: SequenceCheck;
  try {
    first = await check();
  } catch (error) {
    if (!hasCode(error, "DEVICE_UNREACHABLE")) throw error;
    await device.cache.copies.offerSilence();
    if (!was.lost) poll.found.push({ kind: "DEVICE_LOST", reason: error.message });
    poll.keep<AgentPart>("agent", { ...was, lost: true });
    poll.complete = false;
    return true;
  }
  if (connection.moves !== moves) return false;
  poll.address = connection.host.isName ? connection.address : undefined;
  pollAgent(poll, was, first.uptime);
  if (!comparison) return true;
  poll.numbers = first.numbers;
  await comparison.compare(poll, check);

  const last = device.cache.copies.latestCheck ?? first;
  const restarted = first.uptime && last.uptime && restartedBetween(first.uptime, last.uptime);
  const unsteady = comparison.steadyNumbers.some((oid) => first.numbers[oid] !== last.numbers[oid]);
  return !restarted && !unsteady && connection.moves === moves;
}

/** The check is the cache's own, so it proves the copies that queries use too. */
async function checkNumbers(
  { connection, cache }: Device,
  view: DeviceView,
  oids: readonly string[],
): Promise<SequenceCheck> {
  // Without waiting for a probe, a device would be found a whole poll after it was back.
  if (connection.breaker.isDown) await connection.probeNow();
  return connection.run(
    async ({ link }) => {
      await cache.copies.catchUpOnChanges();
      return cache.copies.check(link, oids, view.notBefore);
    },
    { beforeSend: () => view.payForRoundTrip() },
  );
}

function pollAgent(poll: Poll, was: AgentPart, uptime: UptimeSample | null): void {
  const { address } = poll;
  const moved = was.address !== undefined && was.address !== address;
  const replaced = moved && was.uptime !== null && uptime !== null && !fitOneAgent(was.uptime, uptime);
  const restarted = !replaced && was.uptime !== null && uptime !== null && restartedBetween(was.uptime, uptime);
  const id = was.boot.id + 1;
  poll.boot = was.boot;
  if (replaced) poll.boot = { id, relearnedAt: 0, joined: true };
  if (restarted) poll.boot = { id, relearnedAt: uptime.askedAt - uptime.ticks * 10 + RELEARN_MS };
  if (was.lost) poll.found.push({ kind: "DEVICE_FOUND" });
  if (restarted) poll.found.push({ kind: "AGENT_RESTARTED" });
  const aged = !was.uptime || poll.now - was.uptime.askedAt > SAMPLE_MS;
  if (was.lost || restarted || aged || was.address !== address) {
    poll.keep<AgentPart>("agent", { lost: false, uptime: uptime ?? was.uptime, boot: poll.boot, address });
  }
}
