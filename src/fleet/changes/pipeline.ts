import { setMaxListeners } from "node:events";
import { GatewayError, hasCode } from "../../errors.ts";
import { OPERATION_FORMAT, storeUnavailable, type Operation } from "../../store/operation-log.ts";
import { canSee, requireRole } from "../access.ts";
import type { DeviceView } from "../device-view.ts";
import type { Device } from "../device.ts";
import type { Fleet } from "../fleet.ts";
import { uptimeSeconds } from "../identity.ts";
import { Inquiry } from "../inquiry.ts";
import { send, shows, weigh } from "./attempt.ts";
import { Refusal, type Change, type Plan } from "./change.ts";
import { Confirmer } from "./confirmer.ts";
import { targetOf } from "./expectation.ts";
import { fingerprintOf, operationId } from "./fingerprint.ts";
import { Recorder } from "./recorder.ts";

const MAX_KEY_LENGTH = 200;
const MAX_REASON_LENGTH = 1000;

/** What every mutation is given, besides its own input. */
export interface Order {
  device: string;
  idempotencyKey: string;
  dryRun: boolean;
  reason?: string | null;
}

/**
 * The one way by which a device is changed: checks, durable intent, one send, read-back, outcome. "At most once" rests
 * on the intent alone. The locks only keep one change's checks from being overtaken by another change.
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
    const { store } = this.fleet.around;
    const intent = await this.intentOf(asker, change, order, input);
    const earlier = async (): Promise<Operation | undefined> => sameAs(intent, await store.operations.get(intent.id));
    const known = await earlier();
    if (known) return this.confirmer.look(known);
    this.refuseIfStopping();

    const device = this.fleet.devices.get(order.device);
    if (!device || !(change.anyDevice || device.config.kind === "umc1000")) throw notFound(order, change.anyDevice);
    if (!device.config.writable) {
      throw new Refusal("NOT_WRITABLE", `${device.name} does not have "writable: true" in the gateway's configuration`);
    }
    // A caller who hangs up does not cancel a change, so these reads are made in the gateway's own name.
    const own = new Inquiry(this.fleet, asker.caller, { maxAgeMs: 0, urgent: true });
    const system = own.device(device.name) as DeviceView;
    const check = async (): Promise<Plan> => {
      system.startAfresh();
      const plan = await change.plan(system, input);
      // A device that is down should cost an error, which leaves the key free, and not an UNKNOWN.
      if (own.roundTrips === 0) await uptimeSeconds(system);
      return plan;
    };
    try {
      if (order.dryRun) return { ...intent, outcome: "PLANNED", request: (await check()).request.varbinds };
      const { operation, isNew } = await device.changes.run(() =>
        store.withLock(device.name, "change", async () => {
          const meanwhile = await earlier();
          if (meanwhile) return { operation: meanwhile, isNew: false };
          this.refuseIfStopping();
          return this.carryOut(device, system, await check(), intent);
        }),
      );
      return isNew ? await this.confirmer.wait(operation) : operation;
    } finally {
      asker.roundTrips += own.roundTrips;
    }
  }

  private async intentOf<I extends object>(
    { caller }: Inquiry,
    change: Change<I>,
    order: Order,
    input: I,
  ): Promise<Operation> {
    const { kind } = change;
    const { device, idempotencyKey: key, reason } = order;
    if (!key.trim() || key.length > MAX_KEY_LENGTH) {
      throw new Refusal("INVALID", `idempotencyKey must have from 1 to ${MAX_KEY_LENGTH} characters`, "idempotencyKey");
    }
    if (reason && reason.length > MAX_REASON_LENGTH) {
      throw new Refusal("INVALID", `reason must have at most ${MAX_REASON_LENGTH} characters`, "reason");
    }
    if (!canSee(caller, device)) throw notFound(order, change.anyDevice);
    const id = operationId(caller, key);
    return {
      format: OPERATION_FORMAT,
      id,
      position: 0,
      callerId: caller.id,
      actor: caller.name,
      key,
      fingerprint: await fingerprintOf(id, kind, { device, reason, input }, change.secret?.(input) ?? false),
      kind,
      device,
      reason: reason ?? undefined,
      outcome: "RUNNING",
      requestedAt: Math.round(this.fleet.around.clock.now()),
      request: [],
      response: [],
    };
  }

  private async carryOut(
    device: Device,
    system: DeviceView,
    plan: Plan,
    intent: Operation,
  ): Promise<{ operation: Operation; isNew: boolean }> {
    const { store } = this.fleet.around;
    const before = await shows(system, plan);
    const awaits = before ? undefined : plan.awaits;
    let wentOut = false;
    const beforeSend = (change: boolean): void => {
      wentOut ||= change;
      system.payForRoundTrip();
    };

    // The intent is recorded when the line is ours, so that a device that is busy or down leaves the key free.
    const { operation, verdict } = await device.line.run(
      async (agent) => {
        // If this gateway dies after sending, the others must still not trust their copies.
        await store.mark(device.name, plan.drops ?? []);
        const target = plan.awaits && targetOf(plan.awaits);
        const begun = await store.operations.begin({ ...intent, request: plan.request.varbinds, awaits, target });
        return {
          ...begun,
          verdict: begun.isNew ? await send(agent, plan, this.fleet.around.clock, () => wentOut) : undefined,
        };
      },
      { urgent: true, beforeSend },
    );
    if (!verdict) return { operation: sameAs(intent, operation) as Operation, isNew: false };

    await store.mark(device.name, plan.drops ?? []).catch(() => {});
    system.startAfresh();
    const after = wentOut ? await shows(system, plan).catch(this.unseen) : undefined;
    const result = { ...operation, ...weigh(verdict, before, after) };
    const settled = result.outcome === "APPLIED" || result.outcome === "FAILED";
    return {
      operation: await this.recorder.finish({ ...result, awaits: settled ? undefined : awaits }, plan.drops),
      isNew: true,
    };
  }

  private refuseIfStopping(): void {
    if (this.stop.signal.aborted) throw storeUnavailable("the gateway is stopping");
  }

  /** A read-back that fails shows nothing either way. */
  private readonly unseen = (error: unknown): undefined => {
    if (!(error instanceof GatewayError)) this.fleet.around.log.error({ err: error }, "Unexpected error");
    return undefined;
  };
}

function sameAs(intent: Operation, recorded: Operation | undefined): Operation | undefined {
  if (!recorded || recorded.fingerprint === intent.fingerprint) return recorded;
  throw new Refusal("KEY_REUSED", "This key has been used for another change. Use a new one", "idempotencyKey");
}

function notFound({ device }: Order, anyDevice = false): Refusal {
  return new Refusal(
    "NOT_FOUND",
    `Nothing that takes this change is called "${device}"`,
    anyDevice ? "device" : "system",
  );
}
