import type { Config } from "../../config/config.ts";
import type { Connection } from "../../store/redis/connection.ts";
import { note, ok, problem, untested, type Finding } from "../report.ts";

export function checkRedis({ current, fault }: Connection, { devices, database }: Config): Finding[] {
  if (!current) {
    const reason = fault.detail ? `${fault.message} (${fault.detail})` : fault.message;
    const advice = "Check redis.url, its password and the server. Gateways refuse changes until it is back";
    return [{ check: "redis", ...problem(`${reason}, so this run takes no turns with the gateways`, advice) }];
  }
  const durability = current.warnings.map(({ message, advice, certain }) => {
    if (!certain) return untested(message, advice);
    return devices.some(({ writable }) => writable)
      ? problem(message, advice)
      : note(message, `${advice} before any device is made writable`);
  });
  if (durability.length === 0 && !database)
    durability.push(ok("It keeps every write through a crash, and evicts nothing"));
  return [
    { check: "redis", ...ok("Redis answers, and runs scripts that write") },
    ...durability.map((verdict) => ({ check: "redis-durability", ...verdict })),
  ];
}
