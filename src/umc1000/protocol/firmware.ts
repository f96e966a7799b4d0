import type { Agent } from "../../snmp/agent.ts";
import type { ByteOrder } from "./codec.ts";

/** What this agent's firmware has been found to do, by table. */
export interface Firmware {
  byteOrders: Map<string, ByteOrder>;
  /** The tables whose dump is missing or cannot be believed. */
  walked: Set<string>;
}

export function firmwareOf({ learned }: Agent): Firmware {
  if (!learned.has("firmware")) learned.set("firmware", { byteOrders: new Map(), walked: new Set() });
  return learned.get("firmware") as Firmware;
}
