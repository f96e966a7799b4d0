import { sleep } from "../clock.ts";
import { GatewayError } from "../errors.ts";
import type { Caller } from "../fleet/access.ts";
import type { Device } from "../fleet/device.ts";
import type { Priority } from "../fleet/queue.ts";
import { freshView } from "../fleet/read-context.ts";
import type { Services } from "../fleet/services.ts";
import { isSettled, type Operation } from "../store/operation-log.ts";
import type { ChangeRules, ChangeRulesByKind } from "./change.ts";
import type { OutcomeRecorder } from "./outcome-recorder.ts";

/** After this long, what a device shows may be anybody's doing. */
export const PATIENCE_MS = 15 * 60_000;
const EAGER_MS = 1000;
const IDLE_MS = 10_000;
/** How many later operations are searched for one that could have caused what is seen. */
const LOOK_BACK = 1000;

/** Watches for what a slow change awaits, and makes it `APPLIED` when the device shows it. */
export class Confirmer {
  constructor(
    private readonly devices: ReadonlyMap<string, Device>,
    private readonly rules: ChangeRulesByKind,
    private readonly services: Services,
    private readonly recorder: OutcomeRecorder,
    private readonly stopping: AbortSignal,
  ) {}

  /** Waits for up to the device's `confirmSeconds`, and then leaves the watching to the background. */
  async wait(operation: Operation): Promise<Operation> {
    const { clock, log } = this.services;
    const seconds = this.devices.get(operation.device)?.config.confirmSeconds ?? 0;
    const current = await this.poll(operation, EAGER_MS, clock.now() + seconds * 1000);
    this.poll(current, IDLE_MS, Infinity).catch((error: unknown) => log.error({ err: error }, "Unexpected error"));
    return current;
  }

  /**
   * Asks the device once. A device or a store that cannot say leaves the operation as it is. Only the gateway's own reads are
   * `urgent`: they are paced, where a caller could ask often enough to keep every other read waiting.
   */
  async confirm(operation: Operation, priority?: Priority): Promise<Operation> {
    if (!this.isAwaiting(operation)) return operation;
    const device = this.devices.get(operation.device);
    const rules = device && this.rules.get(device.config.kind);
    if (!device || !rules) return operation;
    const caller: Caller = { id: operation.callerId, name: operation.actor, role: "viewer" };
    const view = freshView(device, this.services, caller, { priority });
    const { connection } = device;
    const { moves } = connection;
    try {
      if (!(await rules.isMet(view, operation.awaits))) return operation;
      // What another agent shows proves nothing.
      if (connection.moves !== moves || connection.destination !== (operation.sentTo ?? connection.destination))
        return operation;
      if (await this.isOvertaken(operation, rules)) return await this.giveUp(operation);
    } catch (error) {
      if (error instanceof GatewayError) return operation;
      throw error;
    }
    return this.recorder.finish({ ...operation, outcome: "APPLIED", message: undefined, awaits: undefined });
  }

  private isAwaiting(operation: Operation): boolean {
    if (!operation.awaits || operation.outcome === "RUNNING" || isSettled(operation)) return false;
    return this.services.clock.now() - operation.requestedAt < PATIENCE_MS;
  }

  private async poll(operation: Operation, everyMs: number, until: number): Promise<Operation> {
    const { clock, store } = this.services;
    let current = operation;
    while (this.isAwaiting(current) && clock.now() < until) {
      await sleep(clock, everyMs, this.stopping);
      if (this.stopping.aborted) break;
      // A trap, or another gateway, may have settled it meanwhile.
      const stored = await store.operations.get(current.id).catch(() => undefined);
      current = stored && isSettled(stored) ? stored : await this.confirm(current, "urgent");
    }
    return current;
  }

  /** Whether a later change could be what the device shows. */
  private async isOvertaken({ device, position, awaits }: Operation, rules: ChangeRules): Promise<boolean> {
    const recent = await this.services.store.operations.list({ devices: new Set([device]), limit: LOOK_BACK });
    return recent
      .filter((later) => later.position > position && later.outcome !== "FAILED")
      .some(({ target, kind }) => target === rules.targetOf(awaits) || rules.mayCause(kind, awaits));
  }

  private async giveUp(operation: Operation): Promise<Operation> {
    const { operations } = this.services.store;
    // Its own gateway may have told its outcome meanwhile.
    const latest = (await operations.get(operation.id)) ?? operation;
    return isSettled(latest) ? latest : operations.update({ ...latest, awaits: undefined });
  }
}
