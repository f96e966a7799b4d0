import { sleep } from "../clock.ts";
import { GatewayError } from "../errors.ts";
import { isSettled, type Operation } from "../store/operation-log.ts";
import type { Fleet } from "../fleet/fleet.ts";
import { Inquiry } from "../fleet/read-context.ts";
import { isMet, mayCause, targetOf, type Expectation } from "../umc1000/changes/expectations.ts";
import type { Recorder } from "./outcome-recorder.ts";

/** After this long, what a device shows may be anybody's doing. */
const PATIENCE_MS = 15 * 60_000;
const EAGER_MS = 1000;
const IDLE_MS = 10_000;
/** How many later operations are searched for one that could have caused what is seen. */
const LOOK_BACK = 1000;

/** Watches for what a slow change awaits, and makes it `APPLIED` when the device shows it. */
export class Confirmer {
  constructor(
    private readonly fleet: Fleet,
    private readonly recorder: Recorder,
    private readonly stopping: AbortSignal,
  ) {}

  /** Waits for up to the device's `confirmSeconds`, and then leaves the watching to the background. */
  async wait(operation: Operation): Promise<Operation> {
    const { clock, log } = this.fleet.around;
    const seconds = this.fleet.devices.get(operation.device)?.config.confirmSeconds ?? 0;
    const current = await this.poll(operation, EAGER_MS, clock.now() + seconds * 1000);
    this.poll(current, IDLE_MS, Infinity).catch((error: unknown) => log.error({ err: error }, "Unexpected error"));
    return current;
  }

  /**
   * Looks once. A device or a store that cannot say leaves the operation as it is. Only the gateway's own looks are
   * `urgent`: they are paced, where a caller could ask often enough to keep every other read waiting.
   */
  async look(operation: Operation, urgent = false): Promise<Operation> {
    if (!this.isAwaiting(operation)) return operation;
    const { actor: name, callerId: id, device } = operation;
    const system = new Inquiry(this.fleet, { id, name, role: "viewer" }, { maxAgeMs: 0, urgent }).device(device);
    const line = this.fleet.devices.get(device)?.line;
    if (!system || !line) return operation;
    const { moves } = line;
    try {
      if (!(await isMet(system, operation.awaits as Expectation))) return operation;
      // What another agent shows proves nothing.
      if (line.moves !== moves || line.destination !== (operation.sentTo ?? line.destination)) return operation;
      if (await this.isOvertaken(operation)) return await this.giveUp(operation);
    } catch (error) {
      if (error instanceof GatewayError) return operation;
      throw error;
    }
    return this.recorder.finish({ ...operation, outcome: "APPLIED", message: undefined, awaits: undefined });
  }

  private isAwaiting(operation: Operation): boolean {
    if (!operation.awaits || operation.outcome === "RUNNING" || isSettled(operation)) return false;
    return this.fleet.around.clock.now() - operation.requestedAt < PATIENCE_MS;
  }

  private async poll(operation: Operation, everyMs: number, until: number): Promise<Operation> {
    const { clock, store } = this.fleet.around;
    let current = operation;
    while (this.isAwaiting(current) && clock.now() < until) {
      await sleep(clock, everyMs, this.stopping);
      if (this.stopping.aborted) break;
      // A trap, or another gateway, may have settled it meanwhile.
      const stored = await store.operations.get(current.id).catch(() => undefined);
      current = stored && isSettled(stored) ? stored : await this.look(current, true);
    }
    return current;
  }

  /** Whether a later change could be what the device shows. */
  private async isOvertaken({ device, position, awaits }: Operation): Promise<boolean> {
    const recent = await this.fleet.around.store.operations.list({ devices: new Set([device]), limit: LOOK_BACK });
    const expected = awaits as Expectation;
    return recent
      .filter((later) => later.position > position && later.outcome !== "FAILED")
      .some(({ target, kind }) => target === targetOf(expected) || mayCause(kind, expected));
  }

  private async giveUp(operation: Operation): Promise<Operation> {
    const { operations } = this.fleet.around.store;
    // Its own gateway may have told its outcome meanwhile.
    const latest = (await operations.get(operation.id)) ?? operation;
    return isSettled(latest) ? latest : operations.update({ ...latest, awaits: undefined });
  }
}
