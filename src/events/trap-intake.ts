import type { Device } from "../fleet/device.ts";
import type { Services } from "../fleet/services.ts";
import { startTrapReceiver, type TrapReceiver } from "../snmp/trap-receiver.ts";
import type { Refusal } from "../snmp/trap-sender.ts";
import { standardTraps, type Trap } from "../snmp/trap.ts";
import type { Pollers } from "./pollers.ts";
import { publishOnce } from "./publish.ts";
import type { EventRulesByKind } from "./rules.ts";
import { TrapRateLimiter } from "./trap-rate-limiter.ts";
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
  };
  private receiver: TrapReceiver | undefined;
  private readonly rateLimiter: TrapRateLimiter;

  constructor(
    private readonly devices: ReadonlyMap<string, Device>,
    private readonly rules: EventRulesByKind,
    private readonly pollers: Pollers,
    private readonly services: Services,
  ) {
    this.rateLimiter = new TrapRateLimiter(services);
  }

  /** Gives the port. */
  async listen({ host, port }: { host: string; port: number }): Promise<number> {
    const senders = new TrapSenders([...this.devices.values()]);
    this.receiver = await startTrapReceiver({
      host,
      port,
      clock: this.services.clock,
      senders: (address) => senders.at(address),
      onTrap: (trap, names) => this.take(trap, names),
      onRefused: (reason) => void this.counts[reason]++,
    });
    return this.receiver.port;
  }

  async close(): Promise<void> {
    await this.receiver?.close();
    this.rateLimiter.close();
  }

  private take(trap: Trap, names: string[]): void {
    this.counts.accepted++;
    // What a trap says is of no use unless it is known which device said it.
    const device = names.length === 1 ? this.devices.get(names[0] as string) : undefined;
    const payload = device && this.rules.get(device.config.kind)?.eventOfTrap(device, trap);
    if (device && payload && this.rateLimiter.admits(device.name)) {
      publishOnce(this.services, device.name, trap.digest, payload);
    }
    if (device) this.pollers.byDevice.get(device.name)?.note(trap);
    for (const rules of this.rules.values()) rules.onTrap?.(names, trap);
    if (trap.oid !== AUTHENTICATION_FAILURE) for (const name of names) this.pollers.byDevice.get(name)?.hint();
  }
}
