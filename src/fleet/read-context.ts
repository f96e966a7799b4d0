import type { Clock } from "../clock.ts";
import type { Limits } from "../config/limits.ts";
import { GatewayError } from "../errors.ts";
import { allOf, andThen, type MaybePromise } from "../maybe-promise.ts";
import type { History } from "../store/database/history.ts";
import type { Baseline } from "../store/event-log.ts";
import { canSee, type Caller } from "./access.ts";
import { DeviceView, type Basis } from "./device-view.ts";
import type { Device } from "./device.ts";
import type { ReadOptions, ReadRequest } from "./read-request.ts";
import type { Services } from "./services.ts";

export interface Freshness {
  device: string;
  /** Of the oldest copy that the answer drew on. */
  ageMs: number;
  stale: boolean;
}

/** What an answer rests on, device by device. */
export type Receipt = readonly Basis[];

/** One request of one caller. It sees only that caller's devices, and keeps count of what the answer cost. */
export class ReadContext implements ReadRequest {
  readonly startedAt: number;
  roundTrips = 0;
  countListRows = (_rows: number): void => {};
  private abandoned = false;
  private usedHistory = false;
  private readonly views = new Map<string, DeviceView>();

  constructor(
    private readonly all: ReadonlyMap<string, Device>,
    private readonly services: Services,
    readonly caller: Caller,
    readonly options: ReadOptions,
  ) {
    this.startedAt = services.clock.now();
  }

  get limits(): Limits {
    return this.services.limits;
  }

  get clock(): Clock {
    return this.services.clock;
  }

  /** A device outside the caller's scope does not exist. */
  device(name: string): DeviceView | null {
    let view = this.views.get(name);
    if (view) return view;
    const device = this.all.get(name);
    if (!device || !canSee(this.caller, name)) return null;
    this.views.set(name, (view = new DeviceView(device, this, this.services.clock)));
    return view;
  }

  canSee(name: string): boolean {
    return this.all.has(name) && canSee(this.caller, name);
  }

  isPolled(name: string): boolean {
    return this.all.get(name)?.isPolled ?? false;
  }

  deviceNames(): string[] {
    return [...this.all.keys()].filter((name) => canSee(this.caller, name));
  }

  /** In the order of their names. Without `names`, all that the caller may see. */
  devices(names?: readonly string[] | null): DeviceView[] {
    return (names ? [...new Set(names)].sort() : this.deviceNames()).flatMap((name) => this.device(name) ?? []);
  }

  get keepsHistory(): boolean {
    return this.services.store.history !== undefined;
  }

  history(): History {
    const { history } = this.services.store;
    if (!history)
      throw new GatewayError(
        "NOT_SUPPORTED",
        "With `redis`, history and rollouts need `database` in the configuration too",
      );
    this.usedHistory = true;
    return history;
  }

  baseline(device: string): Promise<Baseline | undefined> {
    this.usedHistory = true;
    return this.services.store.events.baseline(device);
  }

  /** For the same caller's next question, such as the next event of a subscription. */
  next(options: ReadOptions): ReadContext {
    return new ReadContext(this.all, this.services, this.caller, options);
  }

  refusal(): GatewayError | undefined {
    const isGone = this.abandoned || this.options.isAbandoned?.();
    return isGone ? new GatewayError("LIMIT_EXCEEDED", "The caller has gone") : undefined;
  }

  /** Stops the reads that nobody else wants. */
  abandon(): void {
    this.abandoned = true;
  }

  /** How old the answer is and what it cost. Undefined when it drew on no device. */
  report(): { freshness: Freshness[]; cost: { roundTrips: number } } | undefined {
    const now = this.services.clock.now();
    const freshness = [...this.views.values()]
      .filter(({ oldest }) => oldest !== Infinity)
      .map(({ name, oldest, stale }) => ({ device: name, ageMs: Math.round(now - oldest), stale }));
    return freshness.length > 0 || this.roundTrips > 0
      ? { freshness, cost: { roundTrips: this.roundTrips } }
      : undefined;
  }

  /** Undefined unless everything that was read came straight from copies, and they still stand. */
  receipt(): Receipt | undefined {
    if (this.usedHistory) return undefined;
    const bases = [...this.views.values()].map((view) => view.basis());
    return bases.includes(null) ? undefined : bases.flatMap((basis) => basis ?? []);
  }

  /** Whether the answer that got this receipt is this request's too. If so, its reads count as made. */
  redeem(receipt: Receipt): MaybePromise<boolean> {
    const standing = receipt.map((basis) => this.device(basis.device)?.standsOn(basis) ?? false);
    return andThen(allOf(standing), (stand) => {
      if (stand.includes(false)) return false;
      for (const basis of receipt) this.device(basis.device)?.reuse(basis);
      return true;
    });
  }
}

/** A view for the gateway's own work on one device. It uses no copy that has not just been checked. */
export function freshView(device: Device, services: Services, caller: Caller, options: ReadOptions): DeviceView {
  const only = new Map([[device.name, device]]);
  return new ReadContext(only, services, caller, { ...options, maxAgeMs: 0 }).device(device.name) as DeviceView;
}
