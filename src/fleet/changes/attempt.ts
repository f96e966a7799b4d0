import { GatewayError } from "../../errors.ts";
import { isSettled, type Operation } from "../../store/operation-log.ts";
import type { DeviceView } from "../device-view.ts";
import type { Device } from "../device.ts";
import { uptimeSeconds } from "../identity.ts";
import { Inquiry } from "../inquiry.ts";
import type { Surroundings } from "../line.ts";
import type { Plan, Verdict } from "./change.ts";
import { isMet, targetOf } from "./expectation.ts";
import { sameAs } from "./intent.ts";
import type { Recorder } from "./recorder.ts";
import { send, weigh } from "./verdict.ts";

export interface Result {
  operation: Operation;
  /** False where another call under the same key got there first. */
  isNew: boolean;
}

/** One call's dealings with the device, from the checks to the outcome. */
export class Attempt {
  private readonly around: Surroundings;
  private readonly system: DeviceView;
  private wentOut = false;

  constructor(
    { fleet, caller }: Inquiry,
    private readonly device: Device,
    private readonly intent: Operation,
    private readonly plan: (system: DeviceView) => Promise<Plan> | Plan,
  ) {
    this.around = fleet.around;
    // A caller who hangs up does not cancel a change, so it has an inquiry of its own.
    this.system = new Inquiry(fleet, caller, { maxAgeMs: 0, urgent: true }).device(device.name) as DeviceView;
  }

  get roundTrips(): number {
    return this.system.inquiry.roundTrips;
  }

  async rehearse(): Promise<Operation> {
    const { request } = await this.check();
    return { ...this.intent, outcome: "PLANNED", request: request.varbinds };
  }

  /** If this throws, nothing has been sent. */
  async carryOut(recorder: Recorder): Promise<Result> {
    const plan = await this.check();
    const before = await this.shows(plan);
    const { operation, verdict } = await this.recordAndSend(plan, {
      ...this.intent,
      request: plan.request.varbinds,
      awaits: before ? undefined : plan.awaits,
      target: plan.awaits && targetOf(plan.awaits),
    });
    if (!verdict) return { operation: sameAs(this.intent, operation), isNew: false };

    const ended = { ...operation, ...weigh(verdict, before, await this.readBack(plan)) };
    if (isSettled(ended)) ended.awaits = undefined;
    return { operation: await recorder.finish(ended, plan.drops), isNew: true };
  }

  private async check(): Promise<Plan> {
    this.system.startAfresh();
    const plan = await this.plan(this.system);
    // A device that is down should cost an error, which leaves the key free, and not an UNKNOWN.
    if (this.roundTrips === 0) await uptimeSeconds(this.system);
    return plan;
  }

  /** The intent is recorded when the line is ours, so that a device that is busy or down leaves the key free. */
  private recordAndSend(plan: Plan, intent: Operation): Promise<{ operation: Operation; verdict?: Verdict }> {
    const { store, clock } = this.around;
    const beforeSend = (change: boolean): void => {
      this.wentOut ||= change;
      this.system.payForRoundTrip();
    };
    return this.device.line.run(
      async (agent) => {
        // If this gateway dies after sending, the others must still not trust their copies.
        await store.mark(this.device.name, plan.drops ?? []);
        const { operation, isNew } = await store.operations.begin(intent);
        return { operation, verdict: isNew ? await send(agent, plan, clock, () => this.wentOut) : undefined };
      },
      { urgent: true, beforeSend },
    );
  }

  /** One that fails shows nothing either way. */
  private async readBack(plan: Plan): Promise<boolean | undefined> {
    await this.around.store.mark(this.device.name, plan.drops ?? []).catch(() => {});
    this.system.startAfresh();
    try {
      return this.wentOut ? await this.shows(plan) : undefined;
    } catch (error) {
      if (!(error instanceof GatewayError)) this.around.log.error({ err: error }, "Unexpected error");
      return undefined;
    }
  }

  /** Whether the device shows the change now. Undefined where there is no way to look. */
  private async shows({ readBack, awaits }: Plan): Promise<boolean | undefined> {
    return awaits ? isMet(this.system, awaits) : readBack?.(this.system);
  }
}
