import type { DeviceConfig } from "../config/device.ts";

/** A shorter secret turns up by chance in any binary record, so it counts only as a whole value. */
const SHORTEST_SOUGHT = 4;

/** A device's configured credentials, wherever in its answers they may turn up. */
export class Secrets {
  private readonly all: Buffer[];

  constructor({ community, writeCommunity, trapCommunity, v3 }: DeviceConfig) {
    const texts = [community, writeCommunity, trapCommunity, v3?.authKey, v3?.privKey];
    this.all = texts.flatMap((text) => (text ? [Buffer.from(text)] : []));
  }

  /** With a star in place of each of their octets, so that a record keeps its shape. */
  mask(octets: Buffer): Buffer {
    const masked = Buffer.from(octets);
    for (const secret of this.all) {
      if (secret.length < SHORTEST_SOUGHT && !secret.equals(octets)) continue;
      for (let at = octets.indexOf(secret); at >= 0; at = octets.indexOf(secret, at + 1)) {
        masked.fill("*", at, at + secret.length);
      }
    }
    return masked;
  }

  areIn(arcs: readonly number[]): boolean {
    const octets = Buffer.from(arcs.map((arc) => (arc > 0xff ? 0 : arc)));
    return this.all.some((secret) => secret.length >= SHORTEST_SOUGHT && octets.includes(secret));
  }
}
