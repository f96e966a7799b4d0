import { randomUUID } from "node:crypto";
import { sleep } from "../../clock.ts";
import { NOW, type Connection } from "./connection.ts";

/** How long a gateway that has fallen silent keeps a lock, or its place in the line. */
const EXPIRY_MS = 4000;
const RENEW_MS = 1000;
/** A release wakes those who wait. An expiry does not. */
const RETRY_MS = 250;

// A lock is a hash of gateways, each with "rank deadline". The holder's rank is 0, and the lowest rank is next.
const CLAIM = `${NOW}
local me, how, expiry = ARGV[1], ARGV[2], tonumber(ARGV[3])
local mine, best = time[1] * 1000000 + time[2], math.huge
if how == 'urgent' then mine = mine - 1e15 end
local entries = redis.call('HGETALL', KEYS[1])
for at = 1, #entries, 2 do
  local rank, deadline = string.match(entries[at + 1], '(%d+) (%d+)')
  if entries[at] == me then mine = math.min(mine, tonumber(rank))
  elseif tonumber(deadline) <= now then redis.call('HDEL', KEYS[1], entries[at])
  else best = math.min(best, tonumber(rank)) end
end
if how == 'holding' or mine <= best then mine = 0 end
redis.call('HSET', KEYS[1], me, string.format('%.0f %.0f', mine, now + expiry))
redis.call('PEXPIRE', KEYS[1], expiry)
return mine == 0 and 1 or 0`;

const RELEASE = `
redis.call('HDEL', KEYS[1], ARGV[1])
if redis.call('EXISTS', KEYS[1]) == 1 then redis.call('PUBLISH', ARGV[2], KEYS[1]) end`;

/** Locks between gateways, granted in the order of asking. Within one gateway, its own queues take the turns. */
export class Locks {
  private readonly me = randomUUID();

  constructor(private readonly redis: Connection) {}

  async hold<T>(key: string, work: () => Promise<T>, urgent: boolean): Promise<T> {
    const { redis } = this;
    await this.acquire(key, urgent ? "urgent" : "ordinary");
    // Work that has lost the lock, or began without it, is under way all the same, and others should wait for it.
    const renew = (): void => {
      void this.claim(key, "holding");
      cancel = redis.clock.after(RENEW_MS, renew);
    };
    let cancel = redis.clock.after(RENEW_MS, renew);
    try {
      return await work();
    } finally {
      cancel();
      redis.run(RELEASE, [key], [this.me, redis.keys.channel]).catch(() => {});
    }
  }

  private async acquire(key: string, how: "urgent" | "ordinary"): Promise<void> {
    for (let granted = false; !granted;) {
      const woken = new AbortController();
      const stopListening = this.redis.onWake(key, () => woken.abort());
      granted = await this.claim(key, how);
      if (!granted) await sleep(this.redis.clock, RETRY_MS, woken.signal);
      stopListening();
    }
  }

  /** Whether to go ahead, which is also so when Redis cannot say. */
  private async claim(key: string, how: "urgent" | "ordinary" | "holding"): Promise<boolean> {
    return (await this.redis.run<number>(CLAIM, [key], [this.me, how, EXPIRY_MS]).catch(() => 1)) === 1;
  }
}
