import { isIPv6 } from "node:net";
import { canonicalAddress } from "../snmp/socket.ts";
import type { DeviceConfig } from "./device.ts";

export const SHARED_AGENT_RISK =
  "have one address, community or user, and context. Each has its own queue, copies and idempotency keys, " +
  "so the agent is asked twice, and a change through one name is not seen or held back through the other";

/** The names of the devices that are one agent, in groups. A host name counts as it is spelled. */
export function sharedAgents(devices: readonly DeviceConfig[]): string[][] {
  const groups = new Map<string, string[]>();
  for (const { name, host, port, community, v3 } of devices) {
    const agent = JSON.stringify([oneSpelling(host), port, community, v3?.user, v3?.context]);
    if (!groups.get(agent)?.push(name)) groups.set(agent, [name]);
  }
  return [...groups.values()].filter((names) => names.length > 1);
}

function oneSpelling(host: string): string {
  if (!isIPv6(host)) return host.toLowerCase().replace(/\.$/, "");
  const [address = host, zone] = host.split("%");
  const short = canonicalAddress(address);
  return zone ? `${short}%${zone}` : short;
}
