/** The names in Redis. What stands in braces picks the cluster slot, and no script reaches beyond one. */
export class Keys {
  constructor(private readonly prefix: string) {}

  device(device: string, name: string): string {
    return `${this.prefix}:{device:${device}}:${name}`;
  }

  lock(device: string, name: string): string {
    return this.device(device, `lock:${name}`);
  }

  /** A key is taken for all devices at once, so operations cannot be in their device's slot. */
  operations(name: string): string {
    return `${this.prefix}:{operations}:${name}`;
  }

  /** Baselines are here too: each changes in one step with the log. */
  events(name: string): string {
    return `${this.prefix}:{events}:${name}`;
  }

  get heartbeat(): string {
    return `${this.prefix}:{gateways}:heartbeat`;
  }

  /** Each message is the name of something that somebody may be waiting on, and perhaps a second line with news of it. */
  get channel(): string {
    return `${this.prefix}:{gateways}:wake`;
  }
}
