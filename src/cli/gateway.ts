import type { Logger } from "pino";
import { systemClock, type Clock } from "../clock.ts";
import type { Role } from "../config/auth.ts";
import { hasWritable, type Config } from "../config/config.ts";
import type { FleetChanges } from "../fleet/fleet.ts";
import { KnownCallers } from "../fleet/known-callers.ts";
import { startServer } from "../server/server.ts";
import { openStore } from "../store/open.ts";
import { byKind } from "./families.ts";
import { assemble, type Parts } from "./parts.ts";
import { Reloader } from "./reloader.ts";
import { prepareSetup, warningsOf, type Setup } from "./setup.ts";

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
  /** Takes the configuration that `read` gives, all or nothing, and tells which. */
  reload(read: () => Config): Promise<boolean>;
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
  let warned = new Set<string>();
  /** A reload does not repeat what still holds. */
  const warn = (setup: Setup): void => {
    const warnings = new Map(warningsOf(setup, clock.now()).map((one) => [JSON.stringify(one), one]));
    for (const [key, { msg, devices }] of warnings) if (!warned.has(key)) log.warn({ devices }, msg);
    warned = new Set(warnings.keys());
  };
  const setup = prepareSetup(config);
  warn(setup);
  try {
    const writable = hasWritable(config);
    const store = keep(await openStore({ ...config, writable, clock, log }));
    const parts = assemble({ clock, store, limits: { ...config.limits }, log });
    const { services, fleet, traps, pollers, collectors, webhooks, backend } = parts;
    const callers = new KnownCallers(config.auth, openRole);
    const apply = (next: Setup): FleetChanges => {
      warn(next);
      Object.assign(services.limits, next.config.limits);
      callers.update(next.config.auth);
      const changes = fleet.update(next.config.devices, next.files.of);
      void webhooks.update(next.webhooks);
      for (const part of [collectors, traps, pollers]) part.update();
      server.update(next);
      return changes;
    };
    const reloads = new Reloader(setup, apply, services);

    keep(fleet).update(config.devices, setup.files.of);
    keep(collectors).update();
    // A new webhook has its place before anything can be published.
    await keep(webhooks).update(setup.webhooks);
    const trapPort = config.traps && (await keep(traps).listen(config.traps));
    keep(pollers).start(config.traps !== undefined, collectors);
    const server = keep(await startServer(setup, { ...parts, reloads, openRole }));
    const forFamilies = { services, fleet, pipeline: backend.pipeline, callers };
    for (const work of byKind((family) => family.background?.(forFamilies)).values()) keep(work);
    // The changes under way finish first, while their callers can still be answered.
    keep(backend.pipeline);
    keep(reloads);
    const { url } = server;
    const consoleUrl = config.console ? new URL("console/", url).href : undefined;
    return { ...parts, url, consoleUrl, trapPort, reload: (read) => reloads.reload(read), close };
  } catch (error) {
    await close();
    throw error;
  }
}
