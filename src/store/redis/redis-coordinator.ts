import { randomUUID } from "node:crypto";
import type { MaybePromise } from "../../maybe-promise.ts";
import type { Coordinator, CopySource, Errand, InvalidationTokens, Lock, LockName } from "../coordinator.ts";
import { decode, encode } from "../json.ts";
import type { Connection } from "./connection.ts";
import { DeviceTokens } from "./device-tokens.ts";
import * as scripts from "./lease-scripts.ts";
import { Locks } from "./locks.ts";

const COPY_TTL_MS = 86_400_000;
const OFFER = `for at, key in ipairs(KEYS) do redis.call('SET', key, ARGV[at], 'PX', ${COPY_TTL_MS}) end`;

/** For gateways that run side by side. */
export class RedisCoordinator implements Coordinator {
  private readonly me = randomUUID();
  private readonly locks: Locks;
  private readonly leases: string;
  private readonly deviceTokens = new Map<string, DeviceTokens>();

  constructor(private readonly redis: Connection) {
    this.locks = new Locks(redis);
    this.leases = redis.keys.events("leases");
  }

  /** Why Redis is away, while it is. */
  get fault(): string | undefined {
    return this.redis.current ? undefined : this.redis.fault.message;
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

  lease(devices: readonly string[], ms: number): Promise<string[]> {
    return this.redis.run(scripts.LEASE, [this.leases], [this.me, ms, ...devices]);
  }

  claimPoll(device: string, ms: number): Promise<number> {
    return this.redis.run(scripts.CLAIM_POLL, [this.redis.keys.device(device, "pause")], [Math.ceil(ms)]);
  }

  async pausePolls(device: string, ms: number): Promise<void> {
    await this.redis.send(["SET", this.redis.keys.device(device, "pause"), 1, "PX", Math.max(1, Math.ceil(ms))]);
  }

  async sendErrand(device: string, errand: Errand): Promise<void> {
    const { keys } = this.redis;
    await this.redis
      .send(["PUBLISH", keys.channel, `${keys.device(device, "errand")}\n${encode(errand)}`])
      .catch(() => {});
  }

  onErrand(device: string, listener: (errand: Errand) => void): () => void {
    return this.redis.onWake(this.redis.keys.device(device, "errand"), (news) => {
      const errand = decode(news ?? "") as Errand | undefined;
      if (errand) listener(errand);
    });
  }

  /** Gives up its leases, and closes the connection. */
  close(): Promise<void> {
    return this.redis.close(this.redis.run(scripts.GIVE_UP_LEASES, [this.leases], [this.me]));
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
