import type { Clock } from "../../clock.ts";
import { GatewayError } from "../../errors.ts";
import type { Line } from "../device-connection.ts";
import type { Copies } from "./copies.ts";
import { Refresh, type Found, type Want } from "./refresh.ts";
import type { Subject } from "./resource.ts";

/** A caller's side of a read. */
export interface Demand extends Want {
  readonly urgent: boolean;
  /** Why this caller will pay for no more round trips: it has gone, or has had its share. */
  refusal(): GatewayError | undefined;
  payForRoundTrip(): void;
}

/** A read under way, which anyone who wants one of its keys can join. */
interface Flight<V> {
  demands: Demand[];
  found: Promise<ReadonlyMap<string, Found<V>>>;
}

/** The one cache. It answers from a current copy, joins a read that is under way, or queues one. */
export class Cache {
  readonly counts = { hits: 0, misses: 0 };
  private readonly flights = new Map<string, Flight<unknown>>();

  constructor(
    readonly copies: Copies,
    private readonly line: Line,
    private readonly clock: Clock,
  ) {}

  /** A current copy for each key, or the error that it met. */
  async get<K, V>(subject: Subject<K, V>, keys: readonly K[], demand: Demand): Promise<Found<V>[]> {
    const flightOf = (key: K): Flight<V> | undefined => this.flights.get(subject.id(key)) as Flight<V> | undefined;
    const held = keys.map((key) => this.copies.current(subject, key, demand.notBefore));
    // A change does not wait for a read that may be at the back of the queue.
    const joined = keys.map((key, at) => (held[at] || demand.urgent ? undefined : flightOf(key)));
    for (const flight of new Set(joined)) flight?.demands.push(demand);
    const own = keys.filter((_, at) => !held[at] && !joined[at]);
    const launched = this.launch(subject, own, demand);

    const found = await Promise.all(
      keys.map(async (key, at) => {
        const id = subject.id(key);
        const flight = joined[at];
        if (!flight) return held[at] ?? (await launched.get(id)?.found)?.get(id);
        // A read that began before this caller asked may be too old for it, or may have been given up.
        const shared = (await flight.found).get(id);
        return shared && this.satisfies(subject, key, shared, demand) ? shared : undefined;
      }),
    );
    const again = keys.filter((_, at) => !found[at]);
    const second = again.length > 0 ? await this.get(subject, again, demand) : [];
    return found.map((first) => first ?? (second.shift() as Found<V>));
  }

  /** A current copy if one can be had without reading the whole value again. */
  async getIfHeld<K, V>(subject: Subject<K, V>, key: K, demand: Demand): Promise<Found<V> | undefined> {
    const held = this.copies.current(subject, key, demand.notBefore);
    return held ?? (await this.refresh(subject, [key], [demand], false)).get(subject.id(key));
  }

  private satisfies<K, V>(subject: Subject<K, V>, key: K, found: Found<V>, demand: Demand): boolean {
    if (found instanceof GatewayError) return found.code !== "LIMIT_EXCEEDED" || demand.refusal() !== undefined;
    return this.copies.isNewEnough(subject, key, found, demand.notBefore);
  }

  /** Each batch joins the queue when the one before has finished, so that a large read takes turns with others. */
  private launch<K, V>(subject: Subject<K, V>, keys: readonly K[], demand: Demand): Map<string, Flight<V>> {
    const launched = new Map<string, Flight<V>>();
    let previous: Promise<unknown> = Promise.resolve();
    for (let at = 0; at < keys.length; at += subject.batch) {
      const batch = keys.slice(at, at + subject.batch);
      const ids = batch.map((key) => subject.id(key));
      const demands = [demand];
      const found = previous
        .then(() => this.refresh(subject, batch, demands, true))
        .finally(() => ids.forEach((id) => this.flights.get(id) === flight && this.flights.delete(id)));
      const flight = { demands, found };
      for (const id of ids) for (const map of [launched, this.flights]) map.set(id, flight);
      previous = found;
    }
    return launched;
  }

  private async refresh<K, V>(
    subject: Subject<K, V>,
    keys: readonly K[],
    demands: readonly Demand[],
    read: boolean,
  ): Promise<Map<string, Found<V>>> {
    // The read goes on for as long as anyone still wants it and can pay for it.
    const beforeSend = (): void => {
      const payer = demands.find((demand) => !demand.refusal());
      if (!payer) throw demands[0]?.refusal() as GatewayError;
      payer.payForRoundTrip();
    };
    try {
      const found = await this.line.run(
        async (agent) => {
          await this.copies.catchUpOnChanges();
          const want = demands.reduce((a, b) => (b.notBefore > a.notBefore ? b : a));
          return new Refresh(subject, keys, this.copies, agent, this.clock).run(want, read);
        },
        { urgent: demands[0]?.urgent, beforeSend },
      );
      return new Map([...found].map(([key, result]) => [subject.id(key), result]));
    } catch (error) {
      if (!(error instanceof GatewayError)) throw error;
      return new Map(keys.map((key) => [subject.id(key), error]));
    }
  }
}
