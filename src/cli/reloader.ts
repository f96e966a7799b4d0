import { hasWritable, type Config } from "../config/config.ts";
import { restartKeys } from "../config/restart-keys.ts";
import { SetupError } from "../errors.ts";
import type { FleetChanges } from "../fleet/fleet.ts";
import type { Services } from "../fleet/services.ts";
import { allowChanges } from "../store/allow-changes.ts";
import { prepareSetup, type Setup } from "./setup.ts";

const REFUSED = "The configuration was not reloaded, and the old one goes on";

/** Reloads a gateway's configuration, all or nothing, one reload at a time. */
export class Reloader {
  readonly counts = { applied: 0, refused: 0 };
  lastWasApplied = true;
  private turn: Promise<unknown> = Promise.resolve();
  private allowsChanges: boolean;
  private closed = false;

  /** `apply` takes one tick, and cannot fail. */
  constructor(
    private setup: Setup,
    private readonly apply: (setup: Setup) => FleetChanges,
    private readonly services: Services,
  ) {
    this.allowsChanges = hasWritable(setup.config);
  }

  /** Whether it was applied. The log says why not. */
  reload(read: () => Config): Promise<boolean> {
    const reloading = this.turn.then(() => !this.closed && this.tryToApply(read));
    this.turn = reloading;
    return reloading;
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.turn;
  }

  private async tryToApply(read: () => Config): Promise<boolean> {
    const { log } = this.services;
    const next = await this.prepare(read).catch((error: unknown) => {
      log.error(error instanceof SetupError ? { reason: error.message } : { err: error }, REFUSED);
    });
    if (next) log.info(this.apply((this.setup = next)), "The configuration has been reloaded");
    this.counts[next ? "applied" : "refused"]++;
    return (this.lastWasApplied = next !== undefined);
  }

  private async prepare(read: () => Config): Promise<Setup> {
    const config = read();
    const keys = restartKeys(this.setup.config, config);
    if (keys.length > 0) throw new SetupError(`A change to ${keys.join(", ")} needs a restart`);
    const next = prepareSetup(config, this.setup);
    if (hasWritable(config) && !this.allowsChanges) {
      await allowChanges(this.services.store, config.stateDir);
      this.allowsChanges = true;
    }
    return next;
  }
}
