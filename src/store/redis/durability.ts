import type { Session } from "./session.ts";

const needed = { appendonly: "yes", appendfsync: "always", "no-appendfsync-on-rewrite": "no" };
const POLICY = "maxmemory-policy";

export interface Warning {
  message: string;
  advice: string;
  /** False where the settings could not be read, and may be right. */
  certain: boolean;
}

/** No setting of Redis's prevents it, since replication is asynchronous. */
export const FAILOVER = {
  message:
    "Without database, a failover of Redis can lose the latest operations and events. " +
    "Running gateways put back the operations that they remember. " +
    "The key of any other is free, so a retry can change a device a second time. Lost events do not come back",
  advice: "Add database, and a failover loses neither",
};

/** Says how this server could forget an operation, whose key would then change a device a second time. */
export async function durabilityWarnings(session: Session): Promise<Warning[]> {
  let settings: Record<string, string | undefined> = {};
  try {
    for (const pattern of ["*append*", POLICY]) {
      settings = { ...settings, ...(await session.send<typeof settings>(["CONFIG", "GET", pattern])) };
    }
  } catch {
    session.ended.throwIfAborted();
  }
  if (!settings.appendonly || !settings[POLICY]) {
    const message = "Redis's persistence and eviction could not be checked, as CONFIG is not permitted";
    const advice = "It needs appendonly yes, appendfsync always and maxmemory-policy noeviction";
    return [{ message, advice, certain: false }];
  }
  const risk = "so that a repeated key changes a device again";
  const wrong = Object.entries(needed).filter(([name, value]) => settings[name] !== value);
  const warnings: Warning[] = [];
  if (wrong.length > 0) {
    const message = `Redis's persistence could forget an operation in a crash, ${risk}`;
    const advice = `Set ${wrong.map((setting) => setting.join(" ")).join(" and ")}`;
    warnings.push({ message, advice, certain: true });
  }
  if (settings[POLICY] !== "noeviction") {
    const message = `Redis's eviction could forget an operation when memory is full, ${risk}`;
    warnings.push({ message, advice: `Set ${POLICY} noeviction`, certain: true });
  }
  return warnings;
}
