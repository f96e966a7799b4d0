import { GatewayError } from "../errors.ts";
import { allOf, andThen, type MaybePromise } from "../maybe-promise.ts";
import { canSee, type Caller } from "./access.ts";
import { DeviceView, type Basis } from "./device-view.ts";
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

/** What an answer rests on, device by device. */
export type Receipt = readonly Basis[];

/** One caller's one question. It sees only that caller's devices, and keeps count of what the answer cost. */
export class Inquiry {
  readonly startedAt: number;
  roundTrips = 0;
  /** Told before the rows of a list are copied, sorted or filtered. It throws once the request has had its share. */
  goThrough = (_rows: number): void => {};
  private abandoned = false;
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
    if (this.abandoned || this.options.isAbandoned?.())
      return new GatewayError("LIMIT_EXCEEDED", "The caller has gone");
    const { roundTrips } = this.fleet.around.limits;
    if (this.roundTrips < roundTrips) return undefined;
    const message = `The request needs more than ${roundTrips} round trips to devices (limits.roundTrips)`;
    return new GatewayError("LIMIT_EXCEEDED", message, { limit: "roundTrips" });
  }

  /** Stops the reads that nobody else wants. */
  abandon(): void {
    this.abandoned = true;
  }

  /** How old the answer is and what it cost. Undefined when it drew on no device. */
  report(): { freshness: Freshness[]; cost: { roundTrips: number } } | undefined {
    const now = this.fleet.around.clock.now();
    const freshness = [...this.views.values()]
      .filter(({ oldest }) => oldest !== Infinity)
      .map(({ name, oldest, stale }) => ({ device: name, ageMs: Math.round(now - oldest), stale }));
    return freshness.length > 0 || this.roundTrips > 0
      ? { freshness, cost: { roundTrips: this.roundTrips } }
      : undefined;
  }

  /** Undefined unless everything that was read came straight from copies, and they still stand. */
  receipt(): Receipt | undefined {
    const bases = [...this.views.values()].map((view) => view.basis());
    return bases.includes(null) ? undefined : bases.flatMap((basis) => basis ?? []);
  }

  /** Whether the answer that got this receipt is this inquiry's too. If so, its reads count as made. */
  redeem(receipt: Receipt): MaybePromise<boolean> {
    const standing = receipt.map((basis) => this.device(basis.device)?.standsOn(basis) ?? false);
    return andThen(allOf(standing), (stand) => {
      if (stand.includes(false)) return false;
      for (const basis of receipt) this.device(basis.device)?.reuse(basis);
      return true;
    });
  }
}
