import type { Device } from "../fleet/device.ts";
import { canonicalAddress } from "../snmp/socket.ts";
import type { TrapSender } from "../snmp/trap-sender.ts";

/** Which devices may send traps from each address. */
export class TrapSenders {
  /** Undefined when a host has moved since it was made. */
  private senders: Map<string, TrapSender[]> | undefined;
  private readonly forget = (): void => void (this.senders = undefined);

  constructor(private readonly devices: ReadonlyMap<string, Device>) {}

  /** Takes in the devices as they are now. */
  update(): void {
    this.forget();
    for (const { connection } of this.devices.values()) {
      if (!connection.host.listeners.has(this.forget)) connection.host.recheck();
      connection.host.listeners.add(this.forget);
    }
  }

  at(address: string): readonly TrapSender[] {
    return (this.senders ??= this.index()).get(address) ?? [];
  }

  private index(): Map<string, TrapSender[]> {
    const senders = new Map<string, TrapSender[]>();
    for (const { config, connection } of this.devices.values()) {
      const { name, port, otherAddresses, community, writeCommunity, trapCommunity, v3 } = config;
      const communities = [community, writeCommunity ?? "", trapCommunity ?? ""].filter(Boolean);
      const sender = { name, address: connection.host.address, port, v3, communities };
      for (const address of new Set([connection.host.address ?? [], otherAddresses].flat().map(canonicalAddress))) {
        senders.set(address, [...(senders.get(address) ?? []), sender]);
      }
    }
    return senders;
  }
}
