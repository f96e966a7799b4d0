import { randomUUID } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import type { MaybePromise } from "../../maybe-promise.ts";
import { ANY_CHANGE, EVERY_TOPIC, withNewTokens, type InvalidationTokens } from "../coordinator.ts";
import type { Connection, ServerSession } from "./connection.ts";
import { pairsOf } from "./pairs.ts";

// A server that is empty, or has restarted and may have lost its last writes, starts an epoch that drops every copy.
const REPLACE = `
local token, runId = ARGV[1], ARGV[2]
local epoch = redis.call('HGET', KEYS[1], '@run')
if not epoch or (runId ~= '' and runId ~= epoch) then
  redis.call('HSET', KEYS[1], '@run', runId, '${ANY_CHANGE}', token, '${EVERY_TOPIC}', token)
end
for at = 3, #ARGV do redis.call('HSET', KEYS[1], ARGV[at], token, '${ANY_CHANGE}', token) end
return redis.call('HGETALL', KEYS[1])`;

/** One device's invalidation tokens. No token is ever written twice, so a copy that has been overtaken stays so. */
export class DeviceTokens {
  private known: InvalidationTokens = {};
  /** What was replaced here and may not have reached Redis. */
  private owed: InvalidationTokens = {};
  private knownFrom: ServerSession | undefined;
  private nextLookup: Promise<InvalidationTokens> | undefined;

  constructor(
    private readonly redis: Connection,
    private readonly key: string,
  ) {}

  /** Those who ask in one turn of the event loop share a lookup. None joins one that has already left. */
  current(): MaybePromise<InvalidationTokens> {
    if (!this.redis.current) return this.known;
    return (this.nextLookup ??= setImmediate().then(async () => {
      this.nextLookup = undefined;
      await this.lookUp().catch(() => {});
      return this.known;
    }));
  }

  async invalidate(topics: readonly string[]): Promise<void> {
    try {
      await this.replace([ANY_CHANGE, ...topics]);
    } catch (error) {
      this.owed = withNewTokens(this.owed, topics);
      this.known = { ...this.known, ...this.owed };
      throw error;
    }
  }

  private async lookUp(): Promise<void> {
    const inStep = this.knownFrom === this.redis.current && !(ANY_CHANGE in this.owed);
    if (inStep && (await this.redis.send(["HGET", this.key, ANY_CHANGE])) === this.known[ANY_CHANGE]) return;
    await this.replace([]);
  }

  private async replace(topics: readonly string[]): Promise<void> {
    const { owed, knownFrom } = this;
    const { current } = this.redis;
    // Another gateway may have begun the new primary's epoch while this one still wrote to the old.
    const isSameServer = current?.runId !== undefined && current.runId === knownFrom?.runId;
    const mayHaveLost = knownFrom && knownFrom !== current && !isSameServer;
    const all = [...topics, ...Object.keys(owed), ...(mayHaveLost ? [EVERY_TOPIC] : [])];
    const fields = await this.redis.run<string[]>(REPLACE, [this.key], [randomUUID(), current?.runId ?? "", ...all]);
    if (this.owed === owed) this.owed = {};
    this.knownFrom = current;
    const tokens = { ...Object.fromEntries(pairsOf(fields)), ...this.owed };
    if (tokens[ANY_CHANGE] !== this.known[ANY_CHANGE]) this.known = tokens;
  }
}
