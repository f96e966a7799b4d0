import { sleep } from "../clock.ts";
import { hasCode } from "../errors.ts";
import type { Services } from "../fleet/services.ts";
import type { Operation } from "../store/operation-log.ts";

const RETRY_MS = 1000;

/** Writes outcomes down. The change has been sent by then, so a store that fails must not hide what is known. */
export class OutcomeRecorder {
  /** Told of each outcome once it is stored. They must not throw. */
  readonly listeners = new Set<(operation: Operation) => void>();

  constructor(
    private readonly services: Services,
    private readonly stopping: AbortSignal,
  ) {
    services.store.operations.onAbandoned((operation) => {
      this.log(operation);
      this.tell(operation);
    });
  }

  /** Drops the copies that the change touched, then stores its outcome. If that fails, it goes on in the background. */
  async finish(operation: Operation, drops: readonly string[] = []): Promise<Operation> {
    const finished = { ...operation, finishedAt: Math.round(this.services.clock.now()) };
    this.log(finished);
    const stored = await this.tryToStore(finished, drops);
    if (!stored) void this.keepTrying(finished, drops);
    return stored ?? finished;
  }

  private log({ id, kind, device, actor, outcome, message }: Operation): void {
    const level = outcome === "UNKNOWN" ? "warn" : "info";
    this.services.log[level]({ operation: id, kind, device, actor, outcome, message }, "A change has finished");
  }

  private tell(operation: Operation): void {
    for (const listener of this.listeners) listener(operation);
  }

  private async keepTrying(operation: Operation, drops: readonly string[]): Promise<void> {
    do await sleep(this.services.clock, RETRY_MS, this.stopping);
    while (!this.stopping.aborted && !(await this.tryToStore(operation, drops)));
  }

  private async tryToStore(operation: Operation, drops: readonly string[]): Promise<Operation | undefined> {
    const { store, log } = this.services;
    try {
      await store.coordinator.invalidate(operation.device, drops);
      const stored = await store.operations.update(operation);
      if (stored === operation) this.tell(stored);
      return stored;
    } catch (error) {
      if (!hasCode(error, "STORE_UNAVAILABLE")) log.error({ err: error }, "An outcome could not be stored");
      return undefined;
    }
  }
}
