// Taking turns on the devices with the gateways that are running. Of Redis it uses the locks alone.
import { pino } from "pino";
import type { Clock } from "../clock.ts";
import type { Config } from "../config/config.ts";
import type { LineSurroundings } from "../fleet/device-connection.ts";
import { UNCONTESTED } from "../store/store.ts";
import { checkRedis } from "./checks/redis.ts";
import type { Finding } from "./report.ts";

export interface Options {
  clock: Clock;
  progress: (step: string) => void;
}

/** `work` is told what was found of Redis, if the configuration has one. */
export async function takingTurns<T>(
  config: Config,
  { clock }: Options,
  work: (around: LineSurroundings, redis?: Finding[]) => Promise<T>,
): Promise<T> {
  const log = pino({ enabled: false });
  const around = { clock, log, limits: config.limits };
  if (!config.redis) return work({ ...around, store: { withLock: (_device, _lock, job) => job(UNCONTESTED) } });

  // The client is slow to load, and only some need it.
  const { Connection } = await import("../store/redis/connection.ts");
  const { Locks } = await import("../store/redis/locks.ts");
  const redis = new Connection(config.redis, clock, log);
  try {
    await redis.open();
    const locks = new Locks(redis);
    const store: LineSurroundings["store"] = {
      withLock: (device, lock, job) => locks.hold(redis.keys.lock(device, lock), job, false),
    };
    return await work({ ...around, store }, checkRedis(redis, config));
  } finally {
    // Its answer shows that the last lock has been let go.
    await redis.close(redis.send(["PING"]));
  }
}
