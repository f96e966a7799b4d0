import { GatewayError } from "../errors.ts";
import { canSee, type Caller } from "./access.ts";
import { DeviceView } from "./device-view.ts";
import type { Fleet } from "./fleet.ts";

export interface InquiryOptions {
  /** Replaces each device's `trustMs`. */
  maxAgeMs?: number;
  /** How much older still a copy may be when the device cannot be read. */
  staleIfErrorMs?: number;
  /** Whether the caller has stopped waiting. */
  isAbandoned?(): boolean;
  /** Its reads go ahead of those that are waiting. */
  urgent?: boolean;
}

export interface Freshness {
  device: string;
  /** Of the oldest copy that the answer drew on. */
  ageMs: number;
  stale: boolean;
}

/** One caller's one question. It sees only that caller's devices, and keeps count of what the answer cost. */
export class Inquiry {
  readonly startedAt: number;
  roundTrips = 0;
  private readonly views = new Map<string, DeviceView>();

  constructor(
    readonly fleet: Fleet,
    readonly caller: Caller,
    readonly options: InquiryOptions = {},
  ) {
    this.startedAt = fleet.around.clock.now();
  }

  /** A device outside the caller's scope does not exist. */
  device(name: string): DeviceView | null {
    let view = this.views.get(name);
    if (view) return view;
    const device = this.fleet.devices.get(name);
    if (!device || !canSee(this.caller, name)) return null;
    this.views.set(name, (view = new DeviceView(device, this)));
    return view;
  }

  system(name: string): DeviceView | null {
    const view = this.device(name);
    return view?.config.kind === "umc1000" ? view : null;
  }

  devices(): DeviceView[] {
    return [...this.fleet.devices.keys()].flatMap((name) => this.device(name) ?? []);
  }

  refusal(): GatewayError | undefined {
    if (this.options.isAbandoned?.()) return new GatewayError("LIMIT_EXCEEDED", "The caller has gone");
    const { roundTrips } = this.fleet.around.limits;
    if (this.roundTrips < roundTrips) return undefined;
    const message = `The request needs more than ${roundTrips} round trips to devices (limits.roundTrips)`;
    return new GatewayError("LIMIT_EXCEEDED", message, { limit: "roundTrips" });
  }

  /** Empty when the answer drew on no device. */
  freshness(): Freshness[] {
    const now = this.fleet.around.clock.now();
    return [...this.views.values()]
      .filter(({ oldest }) => oldest !== Infinity)
      .map(({ name, oldest, stale }) => ({ device: name, ageMs: Math.round(now - oldest), stale }));
  }
}
