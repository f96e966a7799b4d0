import type { DeviceConfig } from "../config/device.ts";
import { hasCode } from "../errors.ts";
import type { Agent } from "../snmp/agent.ts";
import { Host } from "../snmp/host.ts";
import { PingedSilence, type Link } from "../snmp/link.ts";
import type { Pdu } from "../snmp/message.ts";
import { Session } from "../snmp/session.ts";
import { sysUpTime } from "../snmp/system-group.ts";
import type { Coordinator } from "../store/coordinator.ts";
import { CircuitBreaker } from "./circuit-breaker.ts";
import { Queue, type Priority } from "./queue.ts";
import type { Services } from "./services.ts";

/** A connection needs the store only to take turns. */
export type ConnectionServices = Omit<Services, "store"> & { store: { coordinator: Pick<Coordinator, "withLock"> } };

export interface Turn {
  priority?: Priority;
  /** The caller's own `max-age`. */
  maxAgeMs?: number;
  /** Called before each datagram, and told whether it is part of a change. It throws to stop the job. */
  beforeSend?(change: boolean): void;
}

export function ping(link: Link, tried = 0): Promise<Pdu> {
  return link.exchange({ type: "get", oids: [sysUpTime] }, { tried });
}

/** The one way to a device. Jobs take turns, on this gateway and across all of them. */
export class DeviceConnection {
  readonly counts = { roundTrips: 0, timeouts: 0 };
  readonly breaker: CircuitBreaker;
  readonly host: Host;
  /** Where jobs go. It follows the host only between jobs, so that none talks to two agents. */
  address: string | undefined;
  /** How often the address has been replaced. What was read before one of these says nothing of the agent after it. */
  moves = 0;
  private session: Session;
  private readonly learned = new Map<string, unknown>();
  private retired = false;
  private closed = false;

  constructor(
    private readonly config: DeviceConfig,
    private readonly services: ConnectionServices,
    private readonly onAddress: (address: string) => void = () => {},
    readonly queue = new Queue(services.limits),
  ) {
    this.host = new Host(config.host, services.clock, ({ message }) => {
      services.log.warn({ reason: message }, "The device's name cannot be resolved");
    });
    this.host.listeners.add(() => void this.followInTurn());
    this.address = this.host.address;
    this.session = new Session(config, services.clock);
    const probe = (tried: number): Promise<void> => this.queue.run(() => this.probe(tried), "urgent");
    this.breaker = new CircuitBreaker(probe, services.clock, services.log);
  }

  async run<T>(job: (agent: Agent) => Promise<T>, turn: Turn = {}): Promise<T> {
    this.breaker.refuseIfDown(turn.maxAgeMs);
    return this.queue.run(async () => {
      this.breaker.refuseIfDown(turn.maxAgeMs);
      try {
        return await this.locked(job, turn);
      } catch (error) {
        if (hasCode(error, "DEVICE_UNREACHABLE")) this.breaker.probe(error instanceof PingedSilence ? 1 : 0);
        throw error;
      }
    }, turn.priority);
  }

  /** Tries a device that is down, and waits for what comes of it. */
  probeNow(): Promise<void> {
    this.breaker.probe();
    return this.queue.run(() => Promise.resolve(), "urgent");
  }

  /** Tells the agent that jobs go to from any other. */
  get destination(): string {
    return `${this.address}/${this.config.port}`;
  }

  /** Resolves the host's name afresh, and waits until jobs go to what it found. */
  async locate(): Promise<void> {
    await this.host.confirm();
    if (this.host.address !== this.address) await this.followInTurn();
  }

  /** A restart may have brought other firmware. */
  forgetFirmware(): void {
    this.learned.clear();
    this.session.forget();
  }

  /** It goes on for the requests and changes that have it already, but keeps no timer, and a socket only during a job. */
  retire(): void {
    this.retired = true;
    this.host.close();
    this.breaker.retire();
    void this.queue.run(() => Promise.resolve(this.session.releaseSocket()), "urgent");
  }

  close(): void {
    this.closed = true;
    this.host.close();
    this.breaker.close();
    this.session.close();
  }

  private followInTurn(): Promise<void> {
    return this.queue.run(() => Promise.resolve(this.follow()), "urgent");
  }

  /** Only in a turn of the queue. */
  private follow(): void {
    const { address } = this.host;
    if (this.closed || address === undefined || address === this.address) return;
    if (this.address !== undefined) {
      this.moves++;
      this.services.log.info({ address, was: this.address }, "The device's name has a new address");
    }
    this.address = address;
    this.session.close();
    this.session = new Session({ ...this.config, host: address }, this.services.clock);
    this.forgetFirmware();
    this.breaker.reset();
    this.host.silent = false;
    this.onAddress(address);
  }

  private async probe(tried: number): Promise<void> {
    // An agent that has fallen silent may have moved.
    const { moves } = this;
    this.host.recheck();
    await this.locked(({ link }) => ping(link, moves === this.moves ? tried : 0), {}).then(
      () => this.breaker.probed(),
      (error: unknown) => this.breaker.probed(error),
    );
    this.host.silent = this.breaker.isDown;
  }

  private async locked<T>(job: (agent: Agent) => Promise<T>, turn: Turn): Promise<T> {
    const { config, services, learned, host } = this;
    if (host.isName) await host.latest().then(() => this.follow());
    const link = this.session.link({
      beforeSend: (change) => {
        turn.beforeSend?.(change);
        this.counts.roundTrips++;
      },
      onTimeout: () => void this.counts.timeouts++,
    });
    link.traits.sortedRows = config.unorderedRows ? services.limits.walkRows : undefined;
    const timeoutSeconds = config.commandTimeoutSeconds;
    const agent = { link, timeoutSeconds, learned, maxRows: services.limits.walkRows, log: services.log };
    try {
      return await services.store.coordinator.withLock(
        config.name,
        "wire",
        () => job(agent),
        turn.priority === "urgent",
      );
    } finally {
      if (this.retired) this.session.releaseSocket();
    }
  }
}
