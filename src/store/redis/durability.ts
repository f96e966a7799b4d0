import type { Session } from "./session.ts";

const needed = { appendonly: "yes", appendfsync: "always", "no-appendfsync-on-rewrite": "no" };
const POLICY = "maxmemory-policy";

/** Says how this server could forget an operation, whose key would then change a device a second time. */
export async function durabilityWarnings(session: Session): Promise<string[]> {
  let settings: Record<string, string | undefined> = {};
  try {
    for (const pattern of ["*append*", POLICY]) {
      settings = { ...settings, ...(await session.send<typeof settings>(["CONFIG", "GET", pattern])) };
    }
  } catch {
    session.ended.throwIfAborted();
  }
  if (!settings.appendonly || !settings[POLICY]) {
    const advice = "appendonly yes, appendfsync always and maxmemory-policy noeviction";
    return [`Redis's persistence and eviction could not be checked, as CONFIG is not permitted. It needs ${advice}`];
  }
  const risk = "so that a repeated key changes a device again";
  const wrong = Object.entries(needed).filter(([name, value]) => settings[name] !== value);
  const warnings = [];
  if (wrong.length > 0) {
    const advice = wrong.map((setting) => setting.join(" ")).join(" and ");
    warnings.push(`Redis's persistence could forget an operation in a crash, ${risk}. Set ${advice}`);
  }
  if (settings[POLICY] !== "noeviction") {
    warnings.push(`Redis's eviction could forget an operation when memory is full, ${risk}. Set ${POLICY} noeviction`);
  }
  return warnings;
}
