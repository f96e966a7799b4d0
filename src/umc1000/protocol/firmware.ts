import type { Logger } from "pino";
import type { ByteOrder } from "./codec.ts";
import type { CommandLink } from "./transaction.ts";

/** What this agent's firmware has been found to do, by table. */
export interface Firmware {
  byteOrders: Map<string, ByteOrder>;
  /** The tables whose dump is missing or cannot be believed. */
  walked: Set<string>;
}

export function unknownFirmware(): Firmware {
  return { byteOrders: new Map(), walked: new Set() };
}

/** All that one piece of work needs to talk to a device. */
export interface Agent extends CommandLink {
  firmware: Firmware;
  /** The most rows that one walk may find. */
  maxRows: number;
  log: Logger;
}
