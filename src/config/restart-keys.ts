import { isDeepStrictEqual } from "node:util";
import type { Config } from "./config.ts";

/** What a running gateway has bound or opened by. */
function fixedIn({ listen, stateDir, database, redis, traps, retentionDays, historyDays }: Config): object {
  const listening = { "listen.host": listen.host, "listen.port": listen.port, "listen.tls": listen.tls !== undefined };
  return { ...listening, stateDir, database, redis, traps, retentionDays, historyDays };
}

/** The keys that differ, of those that only a restart can change. */
export function restartKeys(running: Config, wanted: Config): string[] {
  return differences(fixedIn(running), fixedIn(wanted), []);
}

function differences(was: unknown, is: unknown, path: string[]): string[] {
  if (!isGroup(was) || !isGroup(is)) return isDeepStrictEqual(was, is) ? [] : [path.join(".")];
  return Object.keys({ ...was, ...is }).flatMap((key) => differences(was[key], is[key], [...path, key]));
}

function isGroup(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
