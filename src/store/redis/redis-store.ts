import type { Logger } from "pino";
import type { Clock } from "../../clock.ts";
import type { MaybePromise } from "../../maybe-promise.ts";
import type { CopySource, InvalidationTokens, Lock, LockName, Store, StoreStatus } from "../store.ts";
import type { RedisSettings } from "./address.ts";
import { Connection } from "./connection.ts";
import { DeviceTokens } from "./device-tokens.ts";
import { decode, encode } from "./json.ts";
import { Locks } from "./locks.ts";
import { RedisEventLog } from "./redis-event-log.ts";
import { RedisOperationLog } from "./redis-operation-log.ts";

const COPY_TTL_MS = 86_400_000;
const OFFER = `for at, key in ipairs(KEYS) do redis.call('SET', key, ARGV[at], 'PX', ${COPY_TTL_MS}) end`;

export interface RedisStoreOptions {
  retentionDays: number;
  retainedEvents?: number;
  clock: Clock;
  log: Logger;
}

/** The store of gateways that run side by side. */
export class RedisStore implements Store {
  readonly operations: RedisOperationLog;
  readonly events: RedisEventLog;
  private readonly locks: Locks;
  private readonly deviceTokens = new Map<string, DeviceTokens>();

  private constructor(
    private readonly redis: Connection,
    options: RedisStoreOptions,
  ) {
    this.operations = new RedisOperationLog(redis, options.retentionDays);
    this.events = new RedisEventLog(redis, options.retainedEvents);
    this.locks = new Locks(redis);
  }

  /** A Redis that is away does not stop the start: reads need none. */
  static async open(settings: RedisSettings, options: RedisStoreOptions): Promise<RedisStore> {
    const redis = new Connection(settings, options.clock, options.log);
    const store = new RedisStore(redis, options);
    await redis.open();
    const { operations } = store;
    await operations.recovery.check().catch(() => {});
    // They are apart, since putting much back must not let a running operation lapse.
    void redis.repeat(() => operations.recovery.check());
    void redis.repeat(() => operations.tend());
    return store;
  }

  get status(): StoreStatus {
    const { current, fault } = this.redis;
    return current ? { kind: "redis", available: true } : { kind: "redis", available: false, reason: fault.message };
  }

  withLock<T>(device: string, name: LockName, work: (lock: Lock) => Promise<T>, urgent = false): Promise<T> {
    return this.locks.hold(this.redis.keys.lock(device, name), work, urgent);
  }

  async getCopies(source: CopySource, ids: readonly string[]): Promise<unknown[]> {
    if (ids.length === 0) return [];
    try {
      const texts = await this.redis.send<(string | null)[]>(["MGET", ...this.copyKeys(source, ids)]);
      return texts.map((text) => (text === null ? undefined : decode(text)));
    } catch {
      return [];
    }
  }

  async offerCopies(source: CopySource, copies: ReadonlyMap<string, unknown>): Promise<void> {
    if (!this.redis.current) return;
    const texts = [...copies.values()].map(encode);
    await this.redis.run(OFFER, this.copyKeys(source, [...copies.keys()]), texts).catch(() => {});
  }

  tokens(device: string): MaybePromise<InvalidationTokens> {
    return this.tokensOf(device).current();
  }

  invalidate(device: string, topics: readonly string[]): Promise<void> {
    return this.tokensOf(device).invalidate(topics);
  }

  close(): Promise<void> {
    return this.redis.close(this.events.giveUpLeases());
  }

  private copyKeys({ device, edition }: CopySource, ids: readonly string[]): string[] {
    return ids.map((id) => this.redis.keys.device(device, `copy:${edition}:${id}`));
  }

  private tokensOf(device: string): DeviceTokens {
    let tokens = this.deviceTokens.get(device);
    if (!tokens) {
      // Every release must use this key, or its changes would not drop the others' copies.
      tokens = new DeviceTokens(this.redis, this.redis.keys.device(device, "marks"));
      this.deviceTokens.set(device, tokens);
    }
    return tokens;
  }
}
