import { hasCode } from "../errors.ts";
import { fitOneAgent, restartedBetween, type UptimeSample } from "../snmp/uptime.ts";
import type { Baseline } from "../store/event-log.ts";
import { sequences } from "../umc1000/protocol/objects/sequences.ts";
import type { Check } from "../fleet/cache/sequence-check.ts";
import type { DeviceView } from "../fleet/device-view.ts";
import type { Device } from "../fleet/device.ts";
import { numbersOf } from "../umc1000/reads/tables.ts";
import type { AlarmNotices } from "../umc1000/events/alarm-notices.ts";
import { Survey, type Boot } from "./poll.ts";
import { surveySystem, systemNumbers } from "../umc1000/events/system-changes.ts";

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
 * Compares a device with its baseline. `notices` is given when a trap has asked for the look. Undefined when the agent
 * restarted, or a link or the host moved meanwhile, so that the tables that were read may not belong together.
 */
export async function look(
  device: Device,
  view: DeviceView,
  baseline: Baseline["parts"],
  notices: AlarmNotices | undefined,
): Promise<Survey | undefined> {
  const survey = new Survey(view, baseline);
  const was = survey.was<AgentPart>("agent") ?? { lost: false, uptime: null, boot: survey.boot };
  const isSystem = device.config.kind === "umc1000";
  const check = (): Promise<Check> => checkNumbers(device, view, isSystem ? systemNumbers(survey) : []);

  const { line } = device;
  const { moves } = line;
  let first: Check;
  try {
    first = await check();
  } catch (error) {
    if (!hasCode(error, "DEVICE_UNREACHABLE")) throw error;
    if (!was.lost) survey.found.push({ kind: "DEVICE_LOST", reason: error.message });
    survey.keep<AgentPart>("agent", { ...was, lost: true });
    survey.complete = false;
    return survey;
  }
  if (line.moves !== moves) return undefined;
  survey.address = line.host.isName ? line.address : undefined;
  surveyAgent(survey, was, first.uptime);
  if (!isSystem) return survey;
  survey.numbers = first.numbers;
  await surveySystem(survey, notices, check);

  const last = device.cache.copies.latestCheck ?? first;
  const restarted = first.uptime && last.uptime && restartedBetween(first.uptime, last.uptime);
  const relinked = numbersOf(sequences.links).some((oid) => first.numbers[oid] !== last.numbers[oid]);
  return restarted || relinked || line.moves !== moves ? undefined : survey;
}

/** The check is the cache's own, so it proves the copies that queries use too. */
async function checkNumbers({ line, cache }: Device, view: DeviceView, oids: readonly string[]): Promise<Check> {
  if (line.breaker.isDown) {
    // Without waiting for a probe, a device would be found a whole poll after it was back.
    line.breaker.probe();
    await line.queue.run(() => Promise.resolve());
  }
  return line.run(
    async ({ link }) => {
      await cache.copies.catchUpOnChanges();
      return cache.copies.check(link, oids, view.notBefore);
    },
    { beforeSend: () => view.payForRoundTrip() },
  );
}

function surveyAgent(survey: Survey, was: AgentPart, uptime: UptimeSample | null): void {
  const { address } = survey;
  const moved = was.address !== undefined && was.address !== address;
  const replaced = moved && was.uptime !== null && uptime !== null && !fitOneAgent(was.uptime, uptime);
  const restarted = !replaced && was.uptime !== null && uptime !== null && restartedBetween(was.uptime, uptime);
  const id = was.boot.id + 1;
  survey.boot = was.boot;
  if (replaced) survey.boot = { id, relearnedAt: 0, joined: true };
  if (restarted) survey.boot = { id, relearnedAt: uptime.askedAt - uptime.ticks * 10 + RELEARN_MS };
  if (was.lost) survey.found.push({ kind: "DEVICE_FOUND" });
  if (restarted) survey.found.push({ kind: "AGENT_RESTARTED" });
  const aged = !was.uptime || survey.now - was.uptime.askedAt > SAMPLE_MS;
  if (was.lost || restarted || aged || was.address !== address) {
    survey.keep<AgentPart>("agent", { lost: false, uptime: uptime ?? was.uptime, boot: survey.boot, address });
  }
}
