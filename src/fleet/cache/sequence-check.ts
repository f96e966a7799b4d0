import type { Clock } from "../../clock.ts";
import { GatewayError } from "../../errors.ts";
import { getEach, type Answer } from "../../snmp/get.ts";
import type { Link } from "../../snmp/link.ts";
import type { Oid } from "../../snmp/oid.ts";
import { sysUpTime } from "../../snmp/system-group.ts";
import { restartedBetween, type UptimeSample } from "../../snmp/uptime.ts";

/** An agent that is still starting may lack a number that it has later, so an absence lasts no longer than its uptime. */
const MAX_ABSENCE_MS = 3_600_000;

/** One reading of an agent's uptime and sequence numbers. */
export interface SequenceCheck {
  askedAt: number;
  /** Null on an agent without sysUpTime, where nothing can be proved. */
  uptime: UptimeSample | null;
  /** Null for a number that the agent lacks. */
  numbers: Record<Oid, number | null>;
  /** The device's `ANY_CHANGE` token at the time. */
  changeMark: string | undefined;
}

/** Asks for every sequence number that has mattered so far, so that one GET proves all of a device's copies. */
export class SequenceChecker {
  latest: SequenceCheck | undefined;
  /** How many checks have been the latest. */
  accepted = 0;
  private readonly watched: Set<Oid>;
  /** In SNMPv1 one missing name fails the whole GET, so the missing ones are left out until this time. */
  private readonly absent = new Map<Oid, number>();

  constructor(
    usual: readonly Oid[],
    private readonly clock: Clock,
    private readonly onRestart: () => void,
  ) {
    this.watched = new Set([sysUpTime, ...usual]);
  }

  /** The latest check, if it is new enough and has these numbers. */
  held(oids: readonly Oid[], notBefore: number, changeMark: string | undefined): SequenceCheck | undefined {
    const { latest } = this;
    if (!latest || latest.askedAt < notBefore || latest.changeMark !== changeMark) return undefined;
    return oids.every((oid) => oid in latest.numbers) ? latest : undefined;
  }

  async ask(link: Link, oids: readonly Oid[], changeMark: string | undefined): Promise<SequenceCheck> {
    for (const oid of oids) this.watched.add(oid);
    const askedAt = this.clock.now();
    const asked = [...this.watched].filter((oid) => askedAt > (this.absent.get(oid) ?? -Infinity));
    const answers = await getEach(
      link,
      asked.map((oid) => ({ oid, bytes: 3 })),
    );

    const numbers: SequenceCheck["numbers"] = Object.fromEntries([...this.watched].map((oid) => [oid, null]));
    asked.forEach((oid, at) => (numbers[oid] = numberIn(answers[at] ?? null)));
    const ticks = numbers[sysUpTime] ?? null;
    const until = askedAt + Math.min(MAX_ABSENCE_MS, (ticks ?? Infinity) * 10);
    for (const oid of asked.filter((_, at) => answers[at] === null)) this.absent.set(oid, until);
    const uptime = ticks === null ? null : { ticks, askedAt, answeredAt: this.clock.now() };
    const check = { askedAt, uptime, numbers, changeMark };
    this.accept(check);
    return check;
  }

  forget(): void {
    this.latest = undefined;
    this.absent.clear();
  }

  /** Takes a check, ours or another gateway's, if it is the newest. */
  accept(check: SequenceCheck): void {
    const { latest } = this;
    if (latest && latest.askedAt > check.askedAt) return;
    this.latest = check;
    this.accepted++;
    if (latest?.uptime && check.uptime && restartedBetween(latest.uptime, check.uptime)) {
      this.absent.clear();
      this.onRestart();
    }
  }
}

/** A number that cannot be read proves nothing, and spoils no other. */
function numberIn(answer: Answer): number | null {
  if (answer === null || answer instanceof GatewayError) return null;
  return "value" in answer && typeof answer.value === "number" ? answer.value : null;
}
