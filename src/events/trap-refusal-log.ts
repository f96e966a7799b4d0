import type { Services } from "../fleet/services.ts";
import type { Refusal } from "../snmp/trap-sender.ts";

const QUIET_MS = 600_000;

const advice: Record<Refusal, string> = {
  unknownSource: "If the address is a device's or its forwarder's, list it under the device's otherAddresses",
  wrongCredentials: "If its traps have a community of their own, set the device's trapCommunity. For SNMPv3, check v3",
  malformed: "Look at what the sender sends",
  notATrap: "Something sends requests to the port for traps",
  outOfTime: "It is a replay, or the agent has restarted without counting its boots",
  ambiguous: "Have the forwarder add snmpTrapAddress, or give each device a trapCommunity or context of its own",
};

/** Logs the first dropped trap of each kind and source, and then one in every ten minutes. */
export class TrapRefusalLog {
  private readonly spells = new Map<string, { until: number; dropped: number }>();

  constructor(private readonly services: Pick<Services, "clock" | "log">) {}

  note(reason: Refusal, address: string, detail?: string): void {
    // There is no end to the unknown addresses.
    const key = reason === "unknownSource" ? reason : `${reason} ${address}`;
    const now = this.services.clock.now();
    const spell = this.spells.get(key) ?? { until: -Infinity, dropped: 0 };
    spell.dropped++;
    if (now < spell.until) return;
    this.spells.set(key, { until: now + QUIET_MS, dropped: 0 });
    this.services.log.warn(
      { reason, address, detail, dropped: spell.dropped },
      `A trap was dropped. ${advice[reason]}`,
    );
  }
}
