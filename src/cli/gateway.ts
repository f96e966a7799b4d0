import type { Logger } from "pino";
import { systemClock, type Clock } from "../clock.ts";
import type { Role } from "../config/auth.ts";
import type { Config } from "../config/config.ts";
import { SHARED_AGENT_RISK, sharedAgents } from "../config/shared-agents.ts";
import { KnownCallers } from "../fleet/known-callers.ts";
import { startServer } from "../server/server.ts";
import { openStore } from "../store/open.ts";
import { byKind } from "./families.ts";
import { assemble, type Parts } from "./parts.ts";

export interface GatewayOptions {
  log: Logger;
  clock?: Clock;
  /** The role of every caller when there is no `auth`. */
  openRole?: Role;
}

export interface Gateway extends Parts {
  url: string;
  /** Unless it is turned off. */
  consoleUrl?: string;
  /** Where traps are received, if they are. */
  trapPort?: number;
  close(): Promise<void>;
}

/** Starts the parts, and stops them in the opposite order. */
export async function startGateway(config: Config, options: GatewayOptions): Promise<Gateway> {
  const { log, clock = systemClock, openRole = "viewer" } = options;
  const started: { close(): Promise<void> | void }[] = [];
  const keep = <T extends (typeof started)[number]>(part: T): T => (started.unshift(part), part);
  const close = async (): Promise<void> => {
    for (const part of started.splice(0)) await part.close();
  };
  for (const devices of sharedAgents(config.devices)) log.warn({ devices }, `These devices ${SHARED_AGENT_RISK}`);
  try {
    const writable = config.devices.some((device) => device.writable);
    const store = keep(await openStore({ ...config, writable, clock, log }));
    const parts = assemble(config.devices, { clock, store, limits: config.limits, log });
    const { fleet, traps, pollers, collectors, backend } = parts;
    keep(fleet);
    keep(collectors);
    const trapPort = config.traps && (await keep(traps).listen(config.traps));
    keep(pollers).start(config.traps !== undefined, collectors);
    const { url } = keep(await startServer({ ...parts, config, openRole }));
    const callers = new KnownCallers(config.auth, openRole);
    const forFamilies = { services: parts.services, fleet, pipeline: backend.pipeline, callers };
    for (const work of byKind((family) => family.background?.(forFamilies)).values()) keep(work);
    // The changes under way finish first, while their callers can still be answered.
    keep(backend.pipeline);
    const consoleUrl = config.console ? new URL("console/", url).href : undefined;
    return { ...parts, url, consoleUrl, trapPort, close };
  } catch (error) {
    await close();
    throw error;
  }
}
