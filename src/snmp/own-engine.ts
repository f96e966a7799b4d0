// The gateway as an SNMPv3 engine. A sender of informs may learn of it only once, so none of it changes at a restart.
import type { Engine } from "./usm-crypto.ts";

/** RFC 3411's form for an id that is text. */
const TEXT_FORM = "8000000004";
/** An engine's time has 31 bits, which from here last until 2088. */
const EPOCH_MS = Date.UTC(2020, 0, 1);

/** Made of nothing that a new container or an empty store would change. */
export function defaultEngineId(port: number): string {
  return TEXT_FORM + Buffer.from(`umc-gateway:${port}`).toString("hex");
}

/** One boot that never ends, timed by the calendar: there is no count to store, and gateways can share an id. */
export function ownEngine(id: Buffer, now: number): Engine {
  return { id, boots: 1, time: Math.max(0, Math.floor((now - EPOCH_MS) / 1000)) };
}
