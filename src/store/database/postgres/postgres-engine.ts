import { sql } from "kysely";
import type { ClientConfig, PoolClient } from "pg";
import { SetupError } from "../../../errors.ts";
import type { Connections, Engine, EngineListener } from "../engine.ts";
import { CHANNEL, GATEWAYS_LOCK, Pool, postgresDialect, requireRoom, type PoolOptions } from "./pool.ts";
import { clientConfigOf, type DatabaseSettings } from "./settings.ts";

const SEARCH_TIMEOUTS = 6;
/** Long enough for the server to notice that a gateway which has just been killed is gone. */
const LOCK_WAIT_MS = 500;
const LOCK_NOT_AVAILABLE = "55P03";
const IN_USE = "The database is in use by another gateway. Gateways that share a database must all have redis too";

export class PostgresEngine implements Engine {
  readonly name = "postgres";
  readonly dialect = postgresDialect;
  private readonly config: ClientConfig;
  private pools: Pool[] = [];

  /** Only gateways with Redis can take turns on the devices, so any other must have the database to itself. */
  constructor(
    private readonly settings: DatabaseSettings,
    readonly isShared: boolean,
  ) {
    this.config = clientConfigOf(settings);
  }

  async connect(listener: EngineListener): Promise<Connections> {
    const { timeoutMs } = this.settings;
    const pools: Pool[] = (this.pools = []);
    const open = (options: PoolOptions, config = this.config): Connections["main"] => {
      const pool = new Pool(config, options);
      pools.push(pool);
      return pool.sql;
    };
    const onConnect = async (client: PoolClient): Promise<void> => {
      await this.claim(client);
      client.on("notification", () => listener.onPublished());
      // The lock and the notifications have ended with it.
      client.on("error", (error) => pools === this.pools && listener.onLost(error));
      await client.query(`listen ${CHANNEL}`);
    };
    const monitor = open({ size: 1, timeoutMs, onConnect });
    await sql`select 1`.execute(monitor);
    await requireRoom(monitor);
    const searchMs = timeoutMs * SEARCH_TIMEOUTS;
    return {
      monitor,
      main: open({ size: 4, timeoutMs }),
      searches: open({ size: 2, timeoutMs: searchMs }, { ...this.config, connectionTimeoutMillis: searchMs }),
      setup: open({ size: 1, timeoutMs: 0 }),
    };
  }

  /** The server itself refuses what it cannot keep. */
  check(): Promise<void> {
    return Promise.resolve();
  }

  async disconnect(): Promise<void> {
    const { pools } = this;
    this.pools = [];
    await Promise.all(pools.map((pool) => pool.end()));
  }

  close(): Promise<void> {
    return this.disconnect();
  }

  private async claim(client: PoolClient): Promise<void> {
    const lock = `pg_advisory_lock${this.isShared ? "_shared" : ""}(${GATEWAYS_LOCK}, hashtext(current_schema()))`;
    await client.query(`set local lock_timeout = ${LOCK_WAIT_MS}; select ${lock}`).catch((error: { code?: string }) => {
      throw error.code === LOCK_NOT_AVAILABLE ? new SetupError(IN_USE) : (error as Error);
    });
  }
}
