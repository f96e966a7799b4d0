import { sql, type RawBuilder } from "kysely";
import type { Dialect } from "./engine.ts";

/** How long a gateway's work outlives its last heartbeat. */
const LAPSE_MS = 5000;

/** The ids of the gateways that count as running. */
export function liveGateways({ now }: Dialect): RawBuilder<{ id: string }> {
  return sql`select id from gateways where seen_at > ${now} - ${LAPSE_MS}`;
}
