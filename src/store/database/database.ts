import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import { sql } from "kysely";
import type { Logger } from "pino";
import { sleep, type Clock } from "../../clock.ts";
import { GatewayError, messageOf, SetupError } from "../../errors.ts";
import type { Connections, Engine } from "./engine.ts";
import { migrate } from "./migrations.ts";
import { DISK_FULL, reasonFor } from "./reasons.ts";
import { SearchPacer } from "./search-pacer.ts";
import type { Sql } from "./tables.ts";

const HEARTBEAT_MS = 1000;
/** A migration or an import that takes longer goes on behind the start. */
const LONGEST_START_MS = 10_000;
const UNTRIED = "it has not been tried yet";
const PREPARING = "it is being migrated, or earlier records are being imported";

export interface DatabaseOptions {
  clock: Clock;
  log: Logger;
  /** Follows the migrations in their transaction. Nothing else is read or written until it has succeeded. */
  prepare?(tx: Sql): Promise<void>;
}

export function databaseUnavailable(reason: string): GatewayError {
  return new GatewayError("STORE_UNAVAILABLE", `The database is unavailable: ${reason}`);
}

/**
 * The one way to the database, and its breaker. While it cannot be written, reads fail too, since they would lack what
 * has happened meanwhile. Calls then fail at once with STORE_UNAVAILABLE, and it is sought in the background.
 */
export class Database {
  /** This run of this gateway. */
  readonly gateway = randomUUID();
  readonly clock: Clock;
  readonly log: Logger;
  /** Why it is unavailable, while it is. */
  reason: string | undefined = UNTRIED;
  /** When its latest outage ended. */
  backAt = -Infinity;
  /** Called when any gateway may have published an event, and after an outage. */
  readonly listeners = new Set<() => void>();
  private connections: Connections | undefined;
  private beating: Promise<void> | undefined;
  private readonly underWay = new Set<Promise<unknown>>();
  private readonly pacer = new SearchPacer();
  private readonly stop = new AbortController();
  readonly stopping = this.stop.signal;

  constructor(
    readonly engine: Engine,
    private readonly options: DatabaseOptions,
  ) {
    ({ clock: this.clock, log: this.log } = options);
    setMaxListeners(0, this.stopping);
  }

  /** A database that is away or slow does not stop the start, since reads need none. A `SetupError` does. */
  async open(): Promise<void> {
    let refusal: SetupError | undefined;
    const tried = new AbortController();
    void this.beat(async (error) => {
      if (error instanceof SetupError && this.reason === UNTRIED) refusal = error;
      else await this.lose(error);
    }).finally(() => tried.abort());
    await sleep(this.clock, LONGEST_START_MS, tried.signal);
    if (refusal) {
      await this.close();
      throw refusal;
    }
    if (this.reason === UNTRIED) {
      this.reason = PREPARING;
      this.log.warn(`The database is unavailable: ${PREPARING}. Reads go on, and changes and history are refused`);
    }
    this.repeat(HEARTBEAT_MS, () => this.beat());
  }

  /** A few rows, by key. */
  read<T>(work: (db: Sql) => Promise<T>): Promise<T> {
    return this.use(({ main }) => work(main));
  }

  search<T>(work: (db: Sql) => Promise<T>): Promise<T> {
    return this.pacer.run(() => this.use(({ searches }) => work(searches)));
  }

  /** In one transaction, which is on the disk when this resolves. One that fails may have been committed. */
  write<T>(work: (tx: Sql) => Promise<T>): Promise<T> {
    return this.use(async ({ main }) => {
      await this.engine.check();
      return main.transaction().execute(work);
    });
  }

  /** Does a chore after each pause, until the stop or `ended`. One that fails is simply done again. */
  repeat(pauseMs: number, chore: () => Promise<unknown>, ended = this.stopping): void {
    void sleep(this.clock, pauseMs, ended).then(async () => {
      if (ended.aborted) return;
      await chore().catch(() => {});
      this.repeat(pauseMs, chore, ended);
    });
  }

  wake(): void {
    for (const listener of this.listeners) listener();
  }

  /** Lets the work under way finish. */
  async close(): Promise<void> {
    this.stop.abort();
    // It may be waiting for the lock on the schema.
    if (!this.connections) await this.engine.disconnect();
    await Promise.allSettled([...this.underWay, this.beating]);
    this.connections = undefined;
    await this.engine.close();
  }

  private async use<T>(work: (connections: Connections) => Promise<T>): Promise<T> {
    if (this.stopping.aborted) throw databaseUnavailable("the gateway is stopping");
    if (!this.connections) throw databaseUnavailable(this.reason ?? "");
    const working = work(this.connections);
    this.underWay.add(working);
    try {
      return await working;
    } catch (error) {
      if (error instanceof GatewayError) throw error;
      // One statement may be at fault, or the whole database. A heartbeat can fit into a disk that is full.
      if (this.connections) await (reasonFor(error) === DISK_FULL ? this.lose(error) : this.beat());
      if (this.connections) this.log.warn({ reason: messageOf(error) }, "The database has refused a statement");
      throw databaseUnavailable(reasonFor(error));
    } finally {
      this.underWay.delete(working);
    }
  }

  private async beat(onFailure = (error: unknown): Promise<void> => this.lose(error)): Promise<void> {
    if (this.stopping.aborted) return;
    await (this.beating ??= this.probe()
      .catch(onFailure)
      .finally(() => (this.beating = undefined)));
  }

  /** It writes, because a replica or a full disk still answers a read. */
  private async probe(): Promise<void> {
    const { engine, connections: held } = this;
    const connections = held ?? (await this.connect());
    await engine.check();
    await connections.monitor
      .insertInto("gateways")
      .values({ id: this.gateway, seen_at: engine.dialect.now })
      .onConflict((conflict) => conflict.column("id").doUpdateSet({ seen_at: engine.dialect.now }))
      .execute();
    if (held) return;
    if (this.reason !== UNTRIED) {
      this.log.info({ engine: engine.name }, "The database is available");
      this.backAt = this.clock.now();
    }
    [this.connections, this.reason] = [connections, undefined];
    this.wake();
  }

  private async connect(): Promise<Connections> {
    const { engine } = this;
    const connections = await engine.connect({
      onPublished: () => this.wake(),
      onLost: (error) => void this.lose(error),
    });
    const prepared = new AbortController();
    if (connections.monitor !== connections.setup) this.watch(connections.monitor, prepared.signal);
    await connections.setup
      .transaction()
      .execute(async (tx) => {
        await engine.dialect.lockSchema?.execute(tx);
        await migrate(tx, engine.dialect);
        await this.options.prepare?.(tx);
      })
      .finally(() => prepared.abort());
    return connections;
  }

  /** Migrations and imports have no time-out, so this ends them if the server falls silent. */
  private watch(monitor: Sql, prepared: AbortSignal): void {
    const giveUp = (): unknown => prepared.aborted || this.engine.disconnect();
    this.repeat(HEARTBEAT_MS, () => sql`select 1`.execute(monitor).catch(giveUp), prepared);
  }

  private async lose(error: unknown): Promise<void> {
    const reason = reasonFor(error);
    if (reason !== this.reason && !this.stopping.aborted) {
      const message = `The database is unavailable: ${reason}. Reads go on, and changes and history are refused`;
      this.log.error({ reason: messageOf(error) }, message);
    }
    [this.connections, this.reason] = [undefined, reason];
    await this.engine.disconnect();
  }
}
