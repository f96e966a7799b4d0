import type { Device } from "../fleet/device.ts";
import type { Services } from "../fleet/services.ts";
import type { Source } from "../snmp/trap-attribution.ts";
import { startTrapReceiver, type TrapReceiver, type TrapReceiverOptions } from "../snmp/trap-receiver.ts";
import type { Refusal } from "../snmp/trap-sender.ts";
import { standardTraps, type Trap } from "../snmp/trap.ts";
import type { Pollers } from "./pollers.ts";
import { publishOnce } from "./publish.ts";
import type { EventRulesByKind } from "./rules.ts";
import { TrapRateLimiter } from "./trap-rate-limiter.ts";
import { TrapRefusalLog } from "./trap-refusal-log.ts";
import { TrapSenders } from "./trap-senders.ts";

/** A poll could cause another of these. */
const AUTHENTICATION_FAILURE = `${standardTraps}.5`;

/** Takes traps in. Each is a hint to poll its device, and some also say what no table keeps. */
export class TrapIntake {
  readonly counts: Record<Refusal | "accepted", number> = {
    accepted: 0,
    unknownSource: 0,
    wrongCredentials: 0,
    malformed: 0,
    notATrap: 0,
    outOfTime: 0,
    ambiguous: 0,
  };
  private receiver: TrapReceiver | undefined;
  private readonly senders: TrapSenders;
  private readonly rateLimiter: TrapRateLimiter;
  private readonly refusals: TrapRefusalLog;

  constructor(
    private readonly devices: ReadonlyMap<string, Device>,
    private readonly rules: EventRulesByKind,
    private readonly pollers: Pollers,
    private readonly services: Services,
  ) {
    this.senders = new TrapSenders(devices);
    this.rateLimiter = new TrapRateLimiter(services);
    this.refusals = new TrapRefusalLog(services);
  }

  /** Gives the port. */
  async listen(where: Pick<TrapReceiverOptions, "host" | "port" | "engineId">): Promise<number> {
    this.senders.update();
    this.receiver = await startTrapReceiver({
      ...where,
      clock: this.services.clock,
      senders: (address) => this.senders.at(address),
      onTrap: (trap, names, source) => this.take(trap, names, source),
      onRefused: (reason, address, detail) => {
        this.counts[reason]++;
        this.refusals.note(reason, address, detail);
      },
    });
    if ([...this.devices.values()].some(({ config }) => config.v3)) {
      this.services.log.info({ engineId: this.receiver.engineId }, "SNMPv3 informs are taken under this engine id");
    }
    return this.receiver.port;
  }

  /** Takes in the devices as they are now. */
  update(): void {
    if (this.receiver) this.senders.update();
  }

  async close(): Promise<void> {
    await this.receiver?.close();
    this.rateLimiter.close();
  }

  private take(trap: Trap, names: string[], source: Source): void {
    // What a trap says is of no use unless it is known which device said it.
    if (source === "all") {
      this.counts.accepted++;
      for (const name of names) this.believe(trap, this.devices.get(name) as Device);
    }
    if (source !== "another") for (const rules of this.rules.values()) rules.onTrap?.(names, trap);
    if (trap.oid !== AUTHENTICATION_FAILURE) for (const name of names) this.pollers.byDevice.get(name)?.hint();
  }

  private believe(trap: Trap, device: Device): void {
    const payload = this.rules.get(device.config.kind)?.eventOfTrap(device, trap);
    if (payload && this.rateLimiter.admits(device.name)) publishOnce(this.services, device.name, trap.digest, payload);
    this.pollers.byDevice.get(device.name)?.note(trap);
  }
}
