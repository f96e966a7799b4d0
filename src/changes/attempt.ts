import { GatewayError } from "../errors.ts";
import type { Caller } from "../fleet/access.ts";
import type { DeviceView } from "../fleet/device-view.ts";
import type { Device } from "../fleet/device.ts";
import { uptimeSeconds } from "../fleet/identity.ts";
import { freshView } from "../fleet/read-context.ts";
import type { Services } from "../fleet/services.ts";
import { isSettled, type Operation } from "../store/operation-log.ts";
import type { Lock } from "../store/coordinator.ts";
import type { ChangeRules, Plan, Verdict } from "./change.ts";
import { sameAs } from "./intent.ts";
import type { OutcomeRecorder } from "./outcome-recorder.ts";
import { send, weigh } from "./verdict.ts";

const LOCK_LOST = "The gateway lost its lock on the device, so another change may have overtaken its checks";
const MOVED = "The device's address changed during the checks, and nothing was sent. Try again";

export interface Result {
  operation: Operation;
  /** False where another call under the same key got there first. */
  isNew: boolean;
}

/** One call's dealings with the device, from the checks to the outcome. */
export class Attempt {
  private readonly view: DeviceView;
  private wentOut = false;
  /** The connection's `moves` when the checks began. */
  private moves = 0;

  constructor(
    private readonly device: Device,
    private readonly rules: ChangeRules | undefined,
    private readonly services: Services,
    caller: Caller,
    private readonly intent: Operation,
    private readonly plan: (view: DeviceView) => Promise<Plan<unknown>> | Plan<unknown>,
  ) {
    // A caller who hangs up does not cancel a change, so it has a view of its own.
    this.view = freshView(device, services, caller, { priority: "urgent" });
  }

  get roundTrips(): number {
    return this.view.context.roundTrips;
  }

  async rehearse(): Promise<Operation> {
    const { request, summary = this.intent.summary } = await this.check();
    return { ...this.intent, outcome: "PLANNED", summary, request: request.varbinds };
  }

  /** If this throws, nothing has been sent. */
  async carryOut(recorder: OutcomeRecorder, lock: Lock): Promise<Result> {
    const plan = await this.check();
    const before = await this.shows(plan);
    const awaits = before ? undefined : plan.awaits;
    await this.locate();
    const { operation, verdict } = await this.recordAndSend(plan, lock, {
      ...this.intent,
      summary: plan.summary ?? this.intent.summary,
      request: plan.request.varbinds,
      awaits,
      target: plan.awaits ? this.rules?.targetOf(plan.awaits) : undefined,
      notes: plan.notes,
      sentTo: this.device.connection.destination,
    });
    if (!verdict) return { operation: sameAs(this.intent, operation), isNew: false };

    const ended = { ...operation, ...weigh(verdict, before, await this.readBack(plan, lock)) };
    // A lock that was in doubt at the intent has proved unbroken if the change went out.
    if (this.wentOut) ended.awaits = awaits;
    if (isSettled(ended)) ended.awaits = undefined;
    return { operation: await recorder.finish(ended, plan.drops), isNew: true };
  }

  private get hasMoved(): boolean {
    return this.device.connection.moves !== this.moves;
  }

  private async check(): Promise<Plan<unknown>> {
    await this.locate();
    this.moves = this.device.connection.moves;
    this.view.startAfresh();
    const plan = await this.plan(this.view);
    if (plan.awaits && !this.rules) throw new TypeError(`${this.intent.kind} awaits what its family cannot confirm`);
    // A device that is down should cost an error, which leaves the key free, and not an UNKNOWN.
    if (this.roundTrips === 0) await uptimeSeconds(this.view);
    return plan;
  }

  private locate(): Promise<void> {
    return this.device.connection.locate().catch(({ code, message }: GatewayError) => {
      throw this.view.error(code, message);
    });
  }

  /** The intent is recorded when the connection is ours, so that a device that is busy or down leaves the key free. */
  private recordAndSend(
    plan: Plan<unknown>,
    lock: Lock,
    intent: Operation,
  ): Promise<{ operation: Operation; verdict?: Verdict }> {
    const { store, clock } = this.services;
    const beforeSend = (change: boolean): void => {
      // The datagram leaves in this very tick, which is as close as a test can come to it.
      if (change && !lock.isHeld) throw new GatewayError("DEVICE_BUSY", LOCK_LOST);
      this.wentOut ||= change;
      this.view.payForRoundTrip();
    };
    return this.device.connection.run(
      async (agent) => {
        if (this.hasMoved) throw this.view.error("DEVICE_BUSY", MOVED);
        // If this gateway dies after sending, the others must still not trust their copies.
        await store.coordinator.invalidate(this.device.name, plan.drops ?? []);
        // Without the lock, what the device shows later may be the doing of a change that was recorded earlier.
        const { operation, isNew } = await store.operations.begin(
          lock.isHeld ? intent : { ...intent, awaits: undefined },
        );
        if (!isNew) return { operation };
        await lock.renew();
        return { operation, verdict: await send(agent, plan, clock, () => this.wentOut) };
      },
      { priority: "urgent", beforeSend },
    );
  }

  /** One that fails shows nothing either way, and nor does one after another change, or of another agent. */
  private async readBack(plan: Plan<unknown>, lock: Lock): Promise<boolean | undefined> {
    await this.services.store.coordinator.invalidate(this.device.name, plan.drops ?? []).catch(() => {});
    this.view.startAfresh();
    try {
      const shown = this.wentOut ? await this.shows(plan) : undefined;
      if (shown !== undefined) await lock.renew();
      return lock.isHeld && !this.hasMoved ? shown : undefined;
    } catch (error) {
      if (!(error instanceof GatewayError)) this.services.log.error({ err: error }, "Unexpected error");
      return undefined;
    }
  }

  /** Whether the device shows the change now. Undefined where there is no way to look. */
  private async shows({ readBack, awaits }: Plan<unknown>): Promise<boolean | undefined> {
    return awaits ? this.rules?.isMet(this.view, awaits) : readBack?.(this.view);
  }
}
