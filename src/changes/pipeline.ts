import { setMaxListeners } from "node:events";
import { hasCode } from "../errors.ts";
import { storeUnavailable, type Operation } from "../store/operation-log.ts";
import type { Lock } from "../store/store.ts";
import { requireRole } from "../fleet/access.ts";
import type { Device } from "../fleet/device.ts";
import type { Fleet } from "../fleet/fleet.ts";
import type { Inquiry } from "../fleet/read-context.ts";
import { Attempt, type Result } from "./attempt.ts";
import { Refusal, type Change } from "./change.ts";
import { Confirmer } from "./confirmer.ts";
import { intentOf, noSuchDevice, sameAs, type Order } from "./intent.ts";
import { Recorder } from "./outcome-recorder.ts";

export type { Order };

/**
 * The one way by which a device is changed: checks, durable intent, one send, read-back, outcome. "At most once" rests
 * on the intent alone. The lock keeps another change from overtaking the checks, so nothing is sent without it.
 */
export class Pipeline {
  readonly recorder: Recorder;
  readonly confirmer: Confirmer;
  private readonly stop = new AbortController();
  private readonly underWay = new Set<Promise<unknown>>();

  constructor(private readonly fleet: Fleet) {
    setMaxListeners(0, this.stop.signal);
    this.recorder = new Recorder(fleet.around, this.stop.signal);
    this.confirmer = new Confirmer(fleet, this.recorder, this.stop.signal);
  }

  get isClosed(): boolean {
    return this.stop.signal.aborted;
  }

  /** The operation, new or recorded earlier, or the reason why nothing was sent. */
  async submit<I extends object>(
    asker: Inquiry,
    change: Change<I>,
    order: Order,
    input: I,
  ): Promise<Operation | Refusal> {
    const role = typeof change.role === "string" ? change.role : change.role(input);
    requireRole(asker.caller, role, `use ${change.kind}${typeof change.role === "string" ? "" : " in this way"}`);
    const work = this.run(asker, change, order, input);
    this.underWay.add(work);
    try {
      return await work;
    } catch (error) {
      if (error instanceof Refusal) return error;
      if (hasCode(error, "BAD_USER_INPUT")) return new Refusal("INVALID", error.message, error.details.field);
      throw error;
    } finally {
      this.underWay.delete(work);
      asker.device(order.device)?.startAfresh();
    }
  }

  /** Lets the changes under way finish, and refuses new ones. */
  async close(): Promise<void> {
    this.stop.abort();
    await Promise.allSettled(this.underWay);
  }

  private async run<I extends object>(asker: Inquiry, change: Change<I>, order: Order, input: I): Promise<Operation> {
    const intent = await intentOf(asker, change, order, input);
    const known = await this.recorded(intent);
    if (known) return this.confirmer.look(known);
    this.refuseIfStopping();

    const device = this.writableDevice(order, change.anyDevice);
    const attempt = new Attempt(asker, device, intent, (system) => change.plan(system, input));
    try {
      if (order.dryRun) return await attempt.rehearse();
      const { operation, isNew } = await device.changes.run(() =>
        this.fleet.around.store.withLock(device.name, "change", (lock) => this.takeTurn(intent, attempt, lock)),
      );
      return isNew ? await this.confirmer.wait(operation) : operation;
    } finally {
      asker.roundTrips += attempt.roundTrips;
    }
  }

  private async takeTurn(intent: Operation, attempt: Attempt, lock: Lock): Promise<Result> {
    const meanwhile = await this.recorded(intent);
    if (meanwhile) return { operation: meanwhile, isNew: false };
    this.refuseIfStopping();
    try {
      return await attempt.carryOut(this.recorder, lock);
    } catch (error) {
      // If the lock has expired, what the checks found may be this very change, made through another gateway.
      const elsewhere = error instanceof Refusal && (await this.recorded(intent));
      if (elsewhere) return { operation: elsewhere, isNew: false };
      throw error;
    }
  }

  private async recorded(intent: Operation): Promise<Operation | undefined> {
    const operation = await this.fleet.around.store.operations.get(intent.id);
    return operation && sameAs(intent, operation);
  }

  private writableDevice(order: Order, anyDevice = false): Device {
    const device = this.fleet.devices.get(order.device);
    if (!device || !(anyDevice || device.config.kind === "umc1000")) throw noSuchDevice(order, anyDevice);
    if (device.config.writable) return device;
    throw new Refusal("NOT_WRITABLE", `${device.name} does not have "writable: true" in the gateway's configuration`);
  }

  private refuseIfStopping(): void {
    if (this.stop.signal.aborted) throw storeUnavailable("the gateway is stopping");
  }
}
