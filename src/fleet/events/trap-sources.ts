import { isIP } from "node:net";
import { sleep } from "../../clock.ts";
import type { DeviceConfig } from "../../config/device.ts";
import { canonicalAddress, resolveHost } from "../../snmp/socket.ts";
import type { TrapSender } from "../../snmp/trap-sender.ts";
import type { Surroundings } from "../line.ts";

const RESOLVE_MS = 60_000;

/** Which devices may send traps from each address. */
export class TrapSources {
  private senders = new Map<string, TrapSender[]>();
  private readonly resolved = new Map<string, string>();
  private readonly stop = new AbortController();

  constructor(
    private readonly devices: readonly DeviceConfig[],
    private readonly around: Surroundings,
  ) {
    this.index();
    const names = new Set(devices.map(({ host }) => host).filter((host) => !isIP(host)));
    if (names.size > 0) void this.resolve(names);
  }

  at(address: string): readonly TrapSender[] {
    return this.senders.get(address) ?? [];
  }

  close(): void {
    this.stop.abort();
  }

  /** One at a time, since look-ups share a few threads with the file system. A name that fails keeps its last address. */
  private async resolve(names: ReadonlySet<string>): Promise<void> {
    const { signal } = this.stop;
    while (!signal.aborted) {
      for (const name of names) {
        const address = signal.aborted ? undefined : await resolveHost(name).catch(() => undefined);
        if (!address || address === this.resolved.get(name)) continue;
        this.resolved.set(name, address);
        this.index();
      }
      await sleep(this.around.clock, RESOLVE_MS, signal);
    }
  }

  private index(): void {
    this.senders = new Map();
    for (const { name, host, port, otherAddresses, community, writeCommunity, v3 } of this.devices) {
      const sender = { name, port, v3, communities: [community, writeCommunity ?? ""].filter(Boolean) };
      for (const address of new Set([this.resolved.get(host) ?? host, ...otherAddresses].map(canonicalAddress))) {
        this.senders.set(address, [...this.at(address), sender]);
      }
    }
  }
}
