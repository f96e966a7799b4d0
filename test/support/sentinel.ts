import { startRedis } from "./redis.ts";
import { until } from "./until.ts";

/** A Sentinel with a quorum of two. `lines` follow the word `sentinel` in its file. */
export function startSentinel({ port }, { lines = [], settings = {}, host = "127.0.0.1" } = {}) {
  return startRedis(settings, { sentinel: [`monitor umc ${host} ${port} 2`, ...lines] });
}

/** The gateway's `redis.sentinel`. */
export const groupOf = (sentinels, more = {}) => ({
  name: "umc",
  nodes: sentinels.map(({ port }) => `127.0.0.1:${port}`),
  ...more,
});

export async function startReplica(primary, settings = {}) {
  await primary.cli("CONFIG", "SET", "repl-diskless-sync-delay", 0);
  const replica = await startRedis({ replicaof: ["127.0.0.1", primary.port], ...settings });
  await until(async () => (await replica.cli("INFO", "replication")).includes("master_link_status:up"));
  return replica;
}

/** Tells a Sentinel of a failover, in the message by which they tell each other. */
export function announce(sentinel, primary, epoch) {
  const sender = ["127.0.0.1", sentinel.port, "f".repeat(40), epoch];
  return sentinel.cli("PUBLISH", "__sentinel__:hello", [...sender, "umc", "127.0.0.1", primary.port, epoch].join(","));
}
