import type { Config } from "../../config/config.ts";
import type { DeviceConfig } from "../../config/device.ts";
import { SHARED_AGENT_RISK, sharedAgents } from "../../config/shared-agents.ts";
import { addressesOf } from "../../snmp/socket.ts";
import { listed, note, type Finding } from "../report.ts";

/** Whether any of the examined devices is in the configuration under a second name. */
export async function checkSharedAgents({ devices }: Config, examined: readonly DeviceConfig[]): Promise<Finding[]> {
  const advice = "Keep one of them, or correct the others' host or port";
  return sharedAgents(await Promise.all(devices.map(byAddress)))
    .filter((names) => examined.some(({ name }) => names.includes(name)))
    .map((names) => ({ check: "shared-agent", ...note(`The devices ${listed(names)} ${SHARED_AGENT_RISK}`, advice) }));
}

async function byAddress(device: DeviceConfig): Promise<DeviceConfig> {
  // A name that does not resolve is a finding of the device's own.
  const [host = device.host] = await addressesOf(device.host).catch(() => []);
  return { ...device, host };
}
