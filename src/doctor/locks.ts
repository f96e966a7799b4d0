// Taking turns on the devices with the gateways that are running. Of Redis it uses the locks alone.
import { pino } from "pino";
import type { Clock } from "../clock.ts";
import type { Config } from "../config/config.ts";
import type { ConnectionServices } from "../fleet/device-connection.ts";
import type { CollectionRules } from "../history/rules.ts";
import { MemoryCoordinator } from "../store/memory-coordinator.ts";
import { checkRedis } from "./checks/redis.ts";
import type { FamilyDoctor } from "./family-doctor.ts";
import type { Finding } from "./report.ts";

export interface Options {
  /** By kind of device. */
  doctors: ReadonlyMap<string, FamilyDoctor>;
  collectionRules?: ReadonlyMap<string, CollectionRules>;
  clock: Clock;
  progress: (step: string) => void;
}

/** `work` is told what was found of Redis, if the configuration has one. */
export async function takingTurns<T>(
  config: Config,
  { clock }: Options,
  work: (services: ConnectionServices, redis?: Finding[]) => Promise<T>,
): Promise<T> {
  const log = pino({ enabled: false });
  const services = { clock, log, limits: config.limits };
  if (!config.redis) return work({ ...services, store: { coordinator: new MemoryCoordinator(clock) } });

  // The client is slow to load, and only some need it.
  const { Connection } = await import("../store/redis/connection.ts");
  const { RedisCoordinator } = await import("../store/redis/redis-coordinator.ts");
  const redis = new Connection(config.redis, clock, log, { records: !config.database });
  try {
    await redis.open();
    const store = { coordinator: new RedisCoordinator(redis) };
    return await work({ ...services, store }, checkRedis(redis, config));
  } finally {
    // Its answer shows that the last lock has been let go.
    await redis.close(redis.send(["PING"]));
  }
}
