import type { Clock } from "../../clock.ts";
import { GatewayError } from "../../errors.ts";
import type { DeviceConnection } from "../device-connection.ts";
import type { Priority } from "../queue.ts";
import type { Copies } from "./copies.ts";
import { Refresh, type Found, type Recency } from "./refresh.ts";
import type { CachedResource } from "./resource.ts";

/** A caller's side of a read. */
export interface Requester extends Recency {
  readonly priority: Priority;
  readonly maxAgeMs?: number;
  /** Why this caller will pay for no more round trips: it has gone, or has had its share. */
  refusal(): GatewayError | undefined;
  payForRoundTrip(): void;
}

/** A read under way, which anyone who wants one of its keys can join. */
interface Flight<V> {
  requesters: Requester[];
  found: Promise<ReadonlyMap<string, Found<V>>>;
}

/** The one cache. It answers from a current copy, joins a read that is under way, or queues one. */
export class Cache {
  readonly counts = { hits: 0, misses: 0 };
  private readonly flights = new Map<string, Flight<unknown>>();

  constructor(
    readonly copies: Copies,
    private readonly connection: DeviceConnection,
    private readonly clock: Clock,
  ) {}

  /** A current copy for each key, or the error that it met. */
  async get<K, V>(resource: CachedResource<K, V>, keys: readonly K[], requester: Requester): Promise<Found<V>[]> {
    const held = keys.map((key) => this.copies.current(resource, key, requester.notBefore));
    const joined = keys.map((key, at) => (held[at] ? undefined : this.flightFor<V>(resource.id(key), requester)));
    for (const flight of new Set(joined)) flight?.requesters.push(requester);
    const own = keys.filter((_, at) => !held[at] && !joined[at]);
    const launched = this.launch(resource, own, requester);

    const found = await Promise.all(
      keys.map(async (key, at) => {
        const id = resource.id(key);
        const flight = joined[at];
        if (!flight) return held[at] ?? (await launched.get(id)?.found)?.get(id);
        // A read that began before this caller asked may be too old for it, or may have been given up.
        const shared = (await flight.found).get(id);
        return shared && this.satisfies(resource, key, shared, requester) ? shared : undefined;
      }),
    );
    const again = keys.filter((_, at) => !found[at]);
    const second = again.length > 0 ? await this.get(resource, again, requester) : [];
    return found.map((first) => first ?? (second.shift() as Found<V>));
  }

  /** A current copy if one can be had without reading the whole value again. */
  async getIfHeld<K, V>(resource: CachedResource<K, V>, key: K, requester: Requester): Promise<Found<V> | undefined> {
    const held = this.copies.current(resource, key, requester.notBefore);
    return held ?? (await this.refresh(resource, [key], [requester], false)).get(resource.id(key));
  }

  /** A change does not wait for a read that may be at the back of the queue, and nor does a caller for the collector's. */
  private flightFor<V>(id: string, { priority }: Requester): Flight<V> | undefined {
    const flight = this.flights.get(id) as Flight<V> | undefined;
    const isSlower = priority === "ordinary" && flight?.requesters[0]?.priority === "background";
    return priority === "urgent" || isSlower ? undefined : flight;
  }

  private satisfies<K, V>(resource: CachedResource<K, V>, key: K, found: Found<V>, requester: Requester): boolean {
    if (found instanceof GatewayError) return found.code !== "LIMIT_EXCEEDED" || requester.refusal() !== undefined;
    return this.copies.isNewEnough(resource, key, found, requester.notBefore);
  }

  /** Each batch joins the queue when the one before has finished, so that a large read takes turns with others. */
  private launch<K, V>(
    resource: CachedResource<K, V>,
    keys: readonly K[],
    requester: Requester,
  ): Map<string, Flight<V>> {
    const launched = new Map<string, Flight<V>>();
    let previous: Promise<unknown> = Promise.resolve();
    for (let at = 0; at < keys.length; at += resource.batch) {
      const batch = keys.slice(at, at + resource.batch);
      const ids = batch.map((key) => resource.id(key));
      const requesters = [requester];
      const found = previous
        .then(() => this.refresh(resource, batch, requesters, true))
        .finally(() => ids.forEach((id) => this.flights.get(id) === flight && this.flights.delete(id)));
      const flight = { requesters, found };
      for (const id of ids) for (const map of [launched, this.flights]) map.set(id, flight);
      previous = found;
    }
    return launched;
  }

  private async refresh<K, V>(
    resource: CachedResource<K, V>,
    keys: readonly K[],
    requesters: readonly Requester[],
    read: boolean,
  ): Promise<Map<string, Found<V>>> {
    // The read goes on for as long as anyone still wants it and can pay for it.
    const beforeSend = (): void => {
      const payer = requesters.find((requester) => !requester.refusal());
      if (!payer) throw requesters[0]?.refusal() as GatewayError;
      payer.payForRoundTrip();
    };
    try {
      const found = await this.connection.run(
        async (agent) => {
          await this.copies.catchUpOnChanges();
          const recency = requesters.reduce((a, b) => (b.notBefore > a.notBefore ? b : a));
          return new Refresh(resource, keys, this.copies, agent, this.clock).run(recency, read);
        },
        { priority: requesters[0]?.priority, maxAgeMs: requesters[0]?.maxAgeMs, beforeSend },
      );
      return new Map([...found].map(([key, result]) => [resource.id(key), result]));
    } catch (error) {
      if (!(error instanceof GatewayError)) throw error;
      return new Map(keys.map((key) => [resource.id(key), error]));
    }
  }
}
