// Reading a device at length, without keeping the gateways that serve it waiting.
import type { Clock } from "../clock.ts";
import type { DeviceConfig } from "../config/device.ts";
import { GatewayError, hasCode } from "../errors.ts";
import { DeviceConnection, ping, type ConnectionServices } from "../fleet/device-connection.ts";
import type { Agent } from "../snmp/agent.ts";
import { getEach } from "../snmp/get.ts";
import type { Link } from "../snmp/link.ts";
import { sysUpTime } from "../snmp/system-group.ts";
import { restartedBetween, type UptimeSample } from "../snmp/uptime.ts";

export interface DeviceReader {
  config: DeviceConfig;
  clock: Clock;
  /** For a transaction, which is one turn from its start to its end. */
  connection: DeviceConnection;
  /** For GETs and walks. Each request is a turn of its own. */
  agent: Agent;
}

export async function withReader<T>(
  config: DeviceConfig,
  services: ConnectionServices,
  work: (reader: DeviceReader) => Promise<T>,
): Promise<T> {
  const connection = new DeviceConnection(config, services);
  try {
    const agent = await connection.run((own) => Promise.resolve(own));
    const link: Link = {
      traits: agent.link.traits,
      exchange: (request, sending) => connection.run((turn) => turn.link.exchange(request, sending)),
    };
    return await work({ config, clock: services.clock, connection, agent: { ...agent, link } });
  } finally {
    connection.close();
  }
}

/** Gives the failure of one read as a value. It is thrown only if the whole agent has fallen silent. */
export async function attempt<T>({ agent }: DeviceReader, read: () => Promise<T>): Promise<T | GatewayError> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof GatewayError)) throw error;
    if (hasCode(error, "DEVICE_UNREACHABLE")) await ping(agent.link);
    return error;
  }
}

/** Gives the function that tells whether the agent has restarted since now. Undefined for one with no uptime. */
export async function watchForRestart({
  connection,
  clock,
}: DeviceReader): Promise<(() => Promise<boolean>) | undefined> {
  const sample = (): Promise<UptimeSample | undefined> =>
    connection.run(async ({ link }) => {
      const askedAt = clock.now();
      const [answer] = await getEach(link, [{ oid: sysUpTime, bytes: 5 }]);
      const ticks = answer && "value" in answer ? answer.value : undefined;
      return typeof ticks === "number" ? { ticks, askedAt, answeredAt: clock.now() } : undefined;
    });
  const first = await sample();
  if (!first) return undefined;
  return async () => {
    const latest = await sample();
    return !latest || restartedBetween(first, latest);
  };
}
