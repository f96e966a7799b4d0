import { setMaxListeners } from "node:events";
import { canSee, requireRole, type Caller } from "../fleet/access.ts";
import type { DeviceView } from "../fleet/device-view.ts";
import type { Device } from "../fleet/device.ts";
import type { ReadContext } from "../fleet/read-context.ts";
import type { Services } from "../fleet/services.ts";
import { storeUnavailable, type Operation } from "../store/operation-log.ts";
import type { Lock } from "../store/coordinator.ts";
import { Attempt, type Result } from "./attempt.ts";
import { asRefusal, Refusal, type Change, type ChangeRulesByKind } from "./change.ts";
import { Confirmer } from "./confirmer.ts";
import { intentOf, noSuchDevice, notWritable, sameAs, type Submission } from "./intent.ts";
import { OutcomeRecorder } from "./outcome-recorder.ts";

const MOVED = "The device's address has changed since the request began, and nothing was sent. Try again";

/**
 * The one way by which a device is changed: checks, durable intent, one send, read-back, outcome. "At most once" rests
 * on the intent alone. The lock keeps another change from overtaking the checks, so nothing is sent without it.
 */
export class Pipeline {
  readonly recorder: OutcomeRecorder;
  readonly confirmer: Confirmer;
  private readonly stop = new AbortController();
  private readonly underWay = new Set<Promise<unknown>>();

  constructor(
    private readonly devices: ReadonlyMap<string, Device>,
    private readonly rules: ChangeRulesByKind,
    private readonly services: Services,
  ) {
    setMaxListeners(0, this.stop.signal);
    this.recorder = new OutcomeRecorder(services, this.stop.signal);
    this.confirmer = new Confirmer(devices, rules, services, this.recorder, this.stop.signal);
    this.recorder.listeners.add(({ device, outcome }) => {
      const { outcomes } = devices.get(device)?.counts ?? {};
      if (outcomes && outcome !== "PLANNED" && outcome !== "RUNNING") outcomes[outcome]++;
    });
  }

  get isClosed(): boolean {
    return this.stop.signal.aborted;
  }

  /** The operation, new or recorded earlier, or the reason why nothing was sent. */
  async submit<I extends object>(
    reads: ReadContext,
    change: Change<I>,
    submission: Submission,
    input: I,
  ): Promise<Operation | Refusal> {
    requireRoleFor(reads.caller, change, input);
    const work = this.run(reads, change, submission, input);
    this.underWay.add(work);
    try {
      return await work;
    } catch (error) {
      return asRefusal(error);
    } finally {
      this.underWay.delete(work);
      reads.device(submission.device)?.startAfresh();
    }
  }

  /** Lets the changes under way finish, and refuses new ones. */
  async close(): Promise<void> {
    this.stop.abort();
    await Promise.allSettled(this.underWay);
  }

  private async run<I extends object>(
    reads: ReadContext,
    change: Change<I>,
    submission: Submission,
    input: I,
  ): Promise<Operation> {
    const intent = await intentOf(reads.caller, change, submission, input, this.services.clock);
    const known = await this.recorded(intent);
    if (known) return this.confirmer.confirm(known);
    this.refuseIfStopping();

    const { name, changes } = this.writableDevice(submission, change);
    let attempt: Attempt | undefined;
    // A change that has waited for its turn goes by the rights and settings of that moment.
    const begin = async (): Promise<Attempt> => {
      const caller = (await reads.options.callerNow?.()) ?? reads.caller;
      requireRoleFor(caller, change, input);
      if (!canSee(caller, name)) throw noSuchDevice(submission, change);
      const device = this.writableDevice(submission, change);
      refuseIfMoved(reads.device(name), device);
      const plan = (view: DeviceView): ReturnType<Change<I>["plan"]> => change.plan(view, input);
      const rules = this.rules.get(device.config.kind);
      return (attempt = new Attempt(device, rules, this.services, reads.caller, intent, plan));
    };
    try {
      if (submission.dryRun) return await (await begin()).rehearse();
      const { operation, isNew } = await changes.run(() =>
        this.services.store.coordinator.withLock(name, "change", (lock) => this.takeTurn(intent, begin, lock)),
      );
      return isNew ? await this.confirmer.wait(operation) : operation;
    } finally {
      reads.device(name)?.payForRoundTrip(attempt?.roundTrips ?? 0);
    }
  }

  private async takeTurn(intent: Operation, begin: () => Promise<Attempt>, lock: Lock): Promise<Result> {
    const meanwhile = await this.recorded(intent);
    if (meanwhile) return { operation: meanwhile, isNew: false };
    this.refuseIfStopping();
    try {
      return await (await begin()).carryOut(this.recorder, lock);
    } catch (error) {
      // If the lock has expired, what the checks found may be this very change, made through another gateway.
      const elsewhere = error instanceof Refusal && (await this.recorded(intent));
      if (elsewhere) return { operation: elsewhere, isNew: false };
      throw error;
    }
  }

  private async recorded(intent: Operation): Promise<Operation | undefined> {
    const operation = await this.services.store.operations.get(intent.id);
    return operation && sameAs(intent, operation);
  }

  private writableDevice(submission: Submission, change: Pick<Change<never>, "appliesTo">): Device {
    const device = this.devices.get(submission.device);
    if (!device || (change.appliesTo !== "any device" && change.appliesTo.kind !== device.config.kind)) {
      throw noSuchDevice(submission, change);
    }
    if (device.config.writable) return device;
    throw notWritable(device.name);
  }

  private refuseIfStopping(): void {
    if (this.stop.signal.aborted) throw storeUnavailable("the gateway is stopping");
  }
}

function requireRoleFor<I>(caller: Caller, change: Change<I>, input: I): void {
  const role = typeof change.role === "string" ? change.role : change.role(input);
  requireRole(caller, role, `use ${change.kind}${typeof change.role === "string" ? "" : " in this way"}`);
}

/** The caller meant the agent that its request began with, and the payload's fields are read from that one. */
function refuseIfMoved(view: DeviceView | null, device: Device): void {
  const agentOf = ({ config }: DeviceView | Device): string => `${config.host} ${config.port} ${config.v3?.context}`;
  if (view && agentOf(view) !== agentOf(device)) throw view.error("DEVICE_BUSY", MOVED);
}
