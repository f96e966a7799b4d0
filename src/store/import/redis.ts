import { messageOf, SetupError } from "../../errors.ts";
import { DatabaseFault } from "../database/engine.ts";
import type { Operation } from "../operation-log.ts";
import type { Argument, Connection } from "../redis/connection.ts";
import type { StreamEntry } from "../redis/event-scripts.ts";
import { operationIn } from "../redis/operation-records.ts";
import type { Fields } from "../redis/operation-scripts.ts";
import { RedisEventLog, rowOf } from "../redis/redis-event-log.ts";
import type { Source } from "./source.ts";

const PAGE = 500;

/** What gateways with Redis alone have recorded there. */
export function recordsInRedis(redis: Connection): Source {
  const { keys } = redis;
  const send = <T>(...command: Argument[]): Promise<T> =>
    redis.send<T>(command).catch(() => {
      throw new DatabaseFault("it waits to import the earlier records in Redis, which is away");
    });

  /** What follows the prefix in each key that has it. */
  async function namesAfter(prefix: string): Promise<string[]> {
    const names = new Set<string>();
    let cursor = "0";
    do {
      const pattern = `${prefix.replace(/[\\*?[\]]/g, "\\$&")}*`;
      const [next, found] = await send<[string, string[]]>("SCAN", cursor, "MATCH", pattern, "COUNT", 5000);
      for (const key of found) names.add(key.slice(prefix.length));
      cursor = next;
    } while (cursor !== "0");
    return [...names];
  }

  async function operationAt(id: string): Promise<Operation | undefined> {
    const key = keys.operations(`record:${id}`);
    const fields = await send<Fields>("HMGET", key, "format", "position", "record");
    try {
      return operationIn(fields);
    } catch (error) {
      const advice = "Delete it if its idempotency key will not be used again";
      throw new SetupError(`${key} in Redis cannot be imported (${messageOf(error)}). ${advice}`);
    }
  }

  return {
    name: `redis ${keys.operations("")}`,
    mayBeAway: true,
    version: async () => (await send<string | null>("GET", keys.operations("position"))) ?? "",
    async operations() {
      // By their own keys, since a record can outlast its place in the trail.
      const ids = await namesAfter(keys.operations("record:"));
      const operations: Operation[] = [];
      for (let at = 0; at < ids.length; at += PAGE) {
        operations.push(...(await Promise.all(ids.slice(at, at + PAGE).map(operationAt))).flatMap((one) => one ?? []));
      }
      return operations.sort((a, b) => a.position - b.position);
    },
    events: async (after) =>
      (await send<StreamEntry[]>("XRANGE", keys.events("log"), `${after + 1}-0`, "+", "COUNT", PAGE)).map(rowOf),
    async *baselines() {
      for (const device of await namesAfter(keys.events("baseline:"))) {
        const baseline = await new RedisEventLog(redis).baseline(device);
        if (baseline) yield [device, baseline];
      }
    },
  };
}
