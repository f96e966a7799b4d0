import DataLoader from "dataloader";
import type { Clock } from "../clock.ts";
import type { DeviceConfig } from "../config/device.ts";
import { GatewayError, hasCode, type ErrorCode, type ErrorDetails } from "../errors.ts";
import { andThen, type MaybePromise } from "../maybe-promise.ts";
import type { Requester } from "./cache/cache.ts";
import type { Copy } from "./cache/copies.ts";
import type { Found } from "./cache/refresh.ts";
import type { CachedResource } from "./cache/resource.ts";
import type { Device, DeviceFiles } from "./device.ts";
import type { Priority } from "./queue.ts";
import type { ReadRequest } from "./read-request.ts";

/** Gathers the keys of one tick, so that it can choose the cheapest way to all of them. */
export interface Planner<K, V> {
  id(key: K): string;
  plan(view: DeviceView, keys: readonly K[]): Promise<(V | Error)[]>;
}

export interface Basis {
  device: string;
  oldest: number;
  revision: number;
}

/** One device as one request sees it. Every read goes through here. */
export class DeviceView implements Requester {
  readonly name: string;
  readonly config: DeviceConfig;
  readonly files: DeviceFiles;
  readonly priority: Priority;
  readonly maxAgeMs: number | undefined;
  startedAt: number;
  notBefore: number;
  /** When the oldest copy that was used had been checked. */
  oldest = Infinity;
  stale = false;
  private roundTrips = 0;
  /** The revision of the copies that every read so far has come from. Null once one has not. */
  private revision: number | null | undefined;
  private readonly loaders = new Map<object, unknown>();
  /** Pending until this request knows of the changes made through other gateways. Null before it has asked. */
  private informed: MaybePromise<void> | null = null;

  constructor(
    private readonly device: Device,
    readonly context: ReadRequest,
    readonly clock: Clock,
  ) {
    this.name = device.name;
    this.config = device.config;
    this.files = device.files;
    this.priority = context.options.priority ?? "ordinary";
    this.maxAgeMs = context.options.maxAgeMs;
    this.startedAt = context.startedAt;
    this.notBefore = context.startedAt - (this.maxAgeMs ?? device.config.trustMs);
  }

  /** The value, at once if a current copy is in memory. Other keys of the same tick are read with it. */
  read<K, V>(resource: CachedResource<K, V>, key: K): MaybePromise<V> {
    return andThen(this.inform(), () => {
      const copy = this.peek(resource, key);
      if (copy) return copy.value;
      this.device.cache.counts.misses++;
      this.revision = null;
      return this.loader<K, V>(resource, async (keys) => {
        const found = await this.device.cache.get(resource, keys, this);
        return keys.map((asked, at) => this.accept(resource, asked, found[at] as Found<V>));
      }).load(key);
    });
  }

  /** A current copy, if one is in memory. */
  peek<K, V>(resource: CachedResource<K, V>, key: K): { value: V } | undefined {
    if (this.inform()) return undefined;
    const copy = this.device.cache.copies.current(resource, key, this.notBefore);
    if (!copy) return undefined;
    this.countHit(copy.checkedAt);
    return copy;
  }

  /** Whether the agent answers, where a poll or another request has found that out lately enough. */
  knownToAnswer(): MaybePromise<boolean | undefined> {
    const { connection, cache } = this.device;
    return andThen(this.inform(), () => {
      if (connection.breaker.isDown || (this.takesOld && cache.copies.isSilentSince(this.notBefore))) {
        connection.breaker.probeIfDue(this.maxAgeMs);
        this.revision = null;
        return false;
      }
      const check = cache.copies.heldCheck([], this.notBefore);
      if (check) this.countHit(check.askedAt);
      return check && true;
    });
  }

  /** The value, if a copy can be proved or patched. Undefined where it would have to be read whole. */
  async readIfHeld<K, V>(resource: CachedResource<K, V>, key: K): Promise<V | undefined> {
    await this.inform();
    const found = await this.device.cache.getIfHeld(resource, key, this);
    this.revision = null;
    const value = found && this.accept(resource, key, found);
    if (!(value instanceof GatewayError)) return value;
    // The caller's other way to the value may have a stale copy of its own.
    if (this.context.options.staleIfErrorMs === undefined) throw value;
    return undefined;
  }

  plan<K, V>(planner: Planner<K, V>, key: K): Promise<V> {
    // A planner chooses by what is in memory, which `peek` does not show until then.
    return this.loader(planner, async (keys) => andThen(this.inform(), () => planner.plan(this, keys))).load(key);
  }

  /** What the reads so far rest on: nothing if there were none, and null unless all were of copies that still stand. */
  basis(): Basis | null | undefined {
    const { name: device, oldest, revision } = this;
    if (revision === undefined) return undefined;
    return revision === this.device.cache.copies.revision ? { device, oldest, revision } : null;
  }

  /** Whether the reads that had this basis would find the very same copies now, and trust them. */
  standsOn({ oldest, revision }: Basis): MaybePromise<boolean> {
    const { connection, cache } = this.device;
    return andThen(
      this.inform(),
      () => oldest >= this.notBefore && revision === cache.copies.revision && !connection.breaker.isDown,
    );
  }

  /** Takes those reads as made. */
  reuse({ oldest }: Basis): void {
    this.device.cache.counts.hits++;
    this.oldest = oldest;
  }

  /** Forgets what this request has read, because it has since changed the device. */
  startAfresh(): void {
    this.loaders.clear();
    this.informed = null;
    this.notBefore = this.startedAt = this.clock.now();
  }

  error(code: ErrorCode, message: string, details?: ErrorDetails): GatewayError {
    return new GatewayError(code, message, { ...details, device: this.name });
  }

  refusal(): GatewayError | undefined {
    const { roundTrips } = this.context.limits;
    if (this.roundTrips < roundTrips) return this.context.refusal();
    const message = `The request needs more than ${roundTrips} round trips to one device (limits.roundTrips)`;
    return new GatewayError("LIMIT_EXCEEDED", message, { limit: "roundTrips" });
  }

  payForRoundTrip(count = 1): void {
    this.roundTrips += count;
    this.context.roundTrips += count;
  }

  private inform(): MaybePromise<void> {
    if (this.informed !== null) return this.informed;
    this.device.counts.requests++;
    const informing = andThen(this.device.cache.copies.catchUpOnChanges(), () =>
      this.takesOld ? this.learnOfPolls() : undefined,
    );
    return (this.informed = informing && informing.then(() => void (this.informed = undefined)));
  }

  private get takesOld(): boolean {
    return (this.maxAgeMs ?? 0) > this.config.trustMs;
  }

  /** Whoever takes old answers still wants none that another gateway's poll has since found wrong. */
  private learnOfPolls(): MaybePromise<void> {
    const { connection, cache } = this.device;
    return andThen(cache.copies.adoptCheck(), () => {
      const isBack = (cache.copies.latestCheck?.askedAt ?? -Infinity) > (connection.breaker.failedAt ?? Infinity);
      return isBack ? connection.probeNow() : undefined;
    });
  }

  private loader<K, V>(
    owner: { id(key: K): string },
    load: (keys: readonly K[]) => Promise<(V | Error)[]>,
  ): DataLoader<K, V, string> {
    const known = this.loaders.get(owner) as DataLoader<K, V, string> | undefined;
    if (known) return known;
    const loader: DataLoader<K, V, string> = new DataLoader(
      async (keys) => {
        const values = await load(keys);
        // Only errors are remembered here. Values are the cache's, which knows when a later check has outdated one.
        keys.forEach((key, at) => values[at] instanceof Error || loader.clear(key));
        return values;
      },
      { cacheKeyFn: (key) => owner.id(key) },
    );
    this.loaders.set(owner, loader);
    return loader;
  }

  private accept<K, V>(resource: CachedResource<K, V>, key: K, found: Found<V>): V | GatewayError {
    if (!(found instanceof GatewayError)) return this.use(found);
    const { staleIfErrorMs } = this.context.options;
    const old = this.device.cache.copies.kept(resource, key);
    const allowed = staleIfErrorMs !== undefined && old && old.checkedAt >= this.notBefore - staleIfErrorMs;
    if (allowed && hasCode(found, "DEVICE_UNREACHABLE", "DEVICE_BUSY", "DEVICE_ERROR")) {
      this.stale = true;
      return this.use(old);
    }
    found.details.device = this.name;
    return found;
  }

  private countHit(checkedAt: number): void {
    this.device.cache.counts.hits++;
    if (this.revision === undefined) this.revision = this.device.cache.copies.revision;
    this.oldest = Math.min(this.oldest, checkedAt);
  }

  private use<V>(copy: Copy<V>): V {
    this.oldest = Math.min(this.oldest, copy.checkedAt);
    return copy.value;
  }
}
