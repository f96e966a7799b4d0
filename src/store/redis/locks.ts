import { randomUUID } from "node:crypto";
import { sleep } from "../../clock.ts";
import type { Lock } from "../coordinator.ts";
import { NOW, type Connection } from "./connection.ts";

/** How long a gateway that has fallen silent keeps a lock, or its place in the queue. */
const EXPIRY_MS = 4000;
const RENEW_MS = 1000;
/** A holder stops counting on its lock this long before it expires, which leaves a request time to arrive. */
const MARGIN_MS = 1000;
/** A release wakes those who wait. An expiry does not. */
const RETRY_MS = 250;

// A lock is a hash of gateways, each with "rank deadline". The holder's rank is 0, and the lowest rank is next.
const CLAIM = `${NOW}
local me, expiry, how = ARGV[1], tonumber(ARGV[2]), ARGV[3]
local mine, best = time[1] * 1000000 + time[2], math.huge
if how == 'urgent' then mine = mine - 1e15 end
local entries = redis.call('HGETALL', KEYS[1])
for at = 1, #entries, 2 do
  local rank, deadline = string.match(entries[at + 1], '(%d+) (%d+)')
  if entries[at] == me then
    -- A rank of 0 is left from a release that was lost, and another may be the holder by now.
    if rank ~= '0' then mine = math.min(mine, tonumber(rank)) end
  elseif tonumber(deadline) <= now then redis.call('HDEL', KEYS[1], entries[at])
  else best = math.min(best, tonumber(rank)) end
end
if how == 'holding' or mine <= best then mine = 0 end
redis.call('HSET', KEYS[1], me, string.format('%.0f %.0f', mine, now + expiry))
redis.call('PEXPIRE', KEYS[1], expiry)
return mine == 0 and 1 or 0`;

// It never revives a lock, so that one answer shows that there has been no break, whatever became of earlier ones.
const EXTEND = `${NOW}
local me, expiry = ARGV[1], tonumber(ARGV[2])
local deadline = string.match(redis.call('HGET', KEYS[1], me) or '', '^0 (%d+)$')
if tonumber(deadline or 0) <= now then return 0 end
redis.call('HSET', KEYS[1], me, string.format('0 %.0f', now + expiry))
redis.call('PEXPIRE', KEYS[1], expiry)
return 1`;

const RELEASE = `
redis.call('HDEL', KEYS[1], ARGV[1])
if redis.call('EXISTS', KEYS[1]) == 1 then redis.call('PUBLISH', ARGV[2], KEYS[1]) end`;

/** Locks between gateways, granted in the order of asking. Within one gateway, its own queues take the turns. */
export class Locks {
  private readonly me = randomUUID();

  constructor(private readonly redis: Connection) {}

  async hold<T>(key: string, work: (lock: Lock) => Promise<T>, urgent: boolean): Promise<T> {
    const { clock } = this.redis;
    const lock = new RedisLock(this.redis, key, this.me);
    await lock.acquire(urgent ? "urgent" : "ordinary");
    const renew = (): void => {
      void lock.renew();
      cancel = clock.after(RENEW_MS, renew);
    };
    let cancel = clock.after(RENEW_MS, renew);
    try {
      return await work(lock);
    } finally {
      cancel();
      lock.release();
    }
  }
}

/** One turn at one lock. */
class RedisLock implements Lock {
  /** When we asked for the latest grant, since its reply may have been long in coming. Undefined once it is lost. */
  private askedAt: number | undefined;

  constructor(
    private readonly redis: Connection,
    private readonly key: string,
    private readonly me: string,
  ) {}

  get isHeld(): boolean {
    return this.askedAt !== undefined && this.redis.clock.now() - this.askedAt < EXPIRY_MS - MARGIN_MS;
  }

  /** Resolves when the lock is granted, or Redis cannot say. */
  async acquire(how: "urgent" | "ordinary"): Promise<void> {
    for (let granted: boolean | undefined = false; granted === false;) {
      const woken = new AbortController();
      const stopListening = this.redis.onWake(this.key, () => woken.abort());
      const askedAt = this.redis.clock.now();
      granted = await this.ask(CLAIM, how);
      if (granted) this.askedAt = askedAt;
      if (granted === false) await sleep(this.redis.clock, RETRY_MS, woken.signal);
      stopListening();
    }
  }

  async renew(): Promise<void> {
    // Work that has lost the lock, or began without it, is under way all the same, and others should wait for it.
    if (this.askedAt === undefined) return void (await this.ask(CLAIM, "holding"));
    const askedAt = this.redis.clock.now();
    const extended = await this.ask(EXTEND);
    if (extended !== undefined && this.askedAt !== undefined) this.askedAt = extended ? askedAt : undefined;
  }

  release(): void {
    this.redis.run(RELEASE, [this.key], [this.me, this.redis.keys.channel]).catch(() => {});
  }

  /** Undefined when Redis cannot say. */
  private ask(script: string, ...args: string[]): Promise<boolean | undefined> {
    return this.redis.run<number>(script, [this.key], [this.me, EXPIRY_MS, ...args]).then(
      (answer) => answer === 1,
      () => undefined,
    );
  }
}
