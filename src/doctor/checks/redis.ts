import { hasWritable, type Config } from "../../config/config.ts";
import type { Connection } from "../../store/redis/connection.ts";
import { FAILOVER } from "../../store/redis/durability.ts";
import type { Sentinels } from "../../store/redis/sentinels.ts";
import { nameOf } from "../../redis-url.ts";
import { note, ok, problem, untested, type Finding } from "../report.ts";

export function checkRedis(redis: Connection, config: Config): Finding[] {
  return [...checkServer(redis, config), ...(redis.sentinels ? checkSentinels(redis.sentinels) : [])];
}

function checkServer({ current, fault, sentinels }: Connection, config: Config): Finding[] {
  if (!current) {
    const reason = fault.detail ? `${fault.message} (${fault.detail})` : fault.message;
    const suspects = sentinels
      ? "redis.sentinel, the passwords and the servers"
      : "redis.url, its password and the server";
    const advice = `Check ${suspects}. Gateways refuse changes until it is back`;
    return [{ check: "redis", ...problem(`${reason}, so this run takes no turns with the gateways`, advice) }];
  }
  const durability = current.warnings.map(({ message, advice, certain }) => {
    if (!certain) return untested(message, advice);
    return hasWritable(config)
      ? problem(message, advice)
      : note(message, `${advice} before any device is made writable`);
  });
  if (durability.length === 0 && !config.database)
    durability.push(ok("It keeps every write through a crash, and evicts nothing"));
  if (sentinels && !config.database) durability.push(note(FAILOVER.message, FAILOVER.advice));
  return [
    { check: "redis", ...ok("Redis answers, and runs scripts that write") },
    ...durability.map((verdict) => ({ check: "redis-durability", ...verdict })),
  ];
}

function checkSentinels({ answers, group, primary }: Sentinels): Finding[] {
  const chosen = "endpoint" in primary ? nameOf(primary.endpoint) : undefined;
  const verdicts = [...answers].flatMap(([node, answer]) => {
    if ("reason" in answer) {
      const advice = "Check that it runs, and the name, password and tls under redis.sentinel";
      return problem(`The Sentinel at ${node} cannot be asked for ${group.name} (${answer.reason})`, advice);
    }
    const named = nameOf(answer.endpoint);
    if (named === chosen) return [];
    const advice = "Check that it reaches the other Sentinels, and monitors the same servers";
    return problem(`The Sentinel at ${node} is out of date: it names ${named}, and the primary is ${chosen}`, advice);
  });
  if (verdicts.length === 0) verdicts.push(ok(`Every Sentinel that is listed names ${chosen} as the primary`));
  return verdicts.map((verdict) => ({ check: "redis-sentinel", ...verdict }));
}
