import type { Logger } from "pino";
import type { Clock } from "../clock.ts";
import type { DeviceConfig } from "../config/device.ts";
import type { Limits } from "../config/limits.ts";
import { hasCode } from "../errors.ts";
import type { Link } from "../snmp/link.ts";
import type { Pdu } from "../snmp/message.ts";
import { Session } from "../snmp/session.ts";
import { sysUpTime } from "../snmp/system-group.ts";
import type { Store } from "../store/store.ts";
import { unknownFirmware, type Agent } from "../umc/agent.ts";
import { Breaker } from "./breaker.ts";
import { Queue } from "./queue.ts";

export interface Surroundings {
  clock: Clock;
  store: Store;
  limits: Limits;
  log: Logger;
}

/** A line needs the store only to take turns. */
export type LineSurroundings = Omit<Surroundings, "store"> & { store: Pick<Store, "withLock"> };

export interface Turn {
  /** Goes ahead of the reads that are waiting. */
  urgent?: boolean;
  /** Called before each datagram, and told whether it is part of a change. It throws to stop the job. */
  beforeSend?(change: boolean): void;
}

export function ping(link: Link): Promise<Pdu> {
  return link.exchange({ type: "get", oids: [sysUpTime] });
}

/** The one way to a device. Jobs take turns, on this gateway and across all of them. */
export class Line {
  readonly counts = { roundTrips: 0, timeouts: 0 };
  readonly queue: Queue;
  readonly breaker: Breaker;
  private readonly session: Session;
  private readonly firmware = unknownFirmware();

  constructor(
    private readonly config: DeviceConfig,
    private readonly around: LineSurroundings,
  ) {
    this.session = new Session(config, around.clock);
    this.queue = new Queue(around.limits.waitingRequests);
    this.breaker = new Breaker(() => this.queue.run(() => this.probe(), true), around.clock, around.log);
  }

  async run<T>(job: (agent: Agent) => Promise<T>, turn: Turn = {}): Promise<T> {
    this.breaker.refuseIfDown();
    return this.queue.run(async () => {
      this.breaker.refuseIfDown();
      try {
        return await this.locked(job, turn);
      } catch (error) {
        if (hasCode(error, "DEVICE_UNREACHABLE")) this.breaker.probe();
        throw error;
      }
    }, turn.urgent);
  }

  /** A restart may have brought other firmware. */
  forgetFirmware(): void {
    this.firmware.byteOrders.clear();
    this.firmware.walked.clear();
    this.session.forget();
  }

  close(): void {
    this.breaker.close();
    this.session.close();
  }

  private probe(): Promise<void> {
    return this.locked(({ link }) => ping(link), {}).then(
      () => this.breaker.probed(),
      (error: unknown) => this.breaker.probed(error),
    );
  }

  private locked<T>(job: (agent: Agent) => Promise<T>, turn: Turn): Promise<T> {
    const { config, around, firmware } = this;
    const link = this.session.link({
      beforeSend: (change) => {
        turn.beforeSend?.(change);
        this.counts.roundTrips++;
      },
      onTimeout: () => void this.counts.timeouts++,
    });
    const timeoutSeconds = config.commandTimeoutSeconds;
    const agent = { link, timeoutSeconds, firmware, maxRows: around.limits.walkRows, log: around.log };
    return around.store.withLock(config.name, "wire", () => job(agent), turn.urgent);
  }
}
