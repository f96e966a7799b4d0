import { Refusal, type Plan } from "../../changes/change.ts";
import { PATIENCE_MS } from "../../changes/confirmer.ts";
import { sleep } from "../../clock.ts";
import { GatewayError, hasCode, orNothing } from "../../errors.ts";
import type { FamilyParts } from "../../family.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import type { ReadContext } from "../../fleet/read-context.ts";
import type { RolloutRecords } from "../../store/database/rollout-records.ts";
import { isSettled, type Operation } from "../../store/operation-log.ts";
import { isOver, type Progress, type Rollout, type RolloutStep } from "../../store/rollout.ts";
import { unmet } from "../changes/preconditions.ts";
import { activateSoftware } from "../changes/software.ts";
import { slotLabel } from "../protocol/place.ts";
import { cardStateAt, faultsOf, newFaultIn, reasonToSkip, troubleWith } from "./checks.ts";
import { editRollout, type Edit } from "./edit.ts";
import { isTooLate, lostRight } from "./schedule.ts";
import { stepKey } from "./step-key.ts";

/** The least time that a card is given to show that it is restarting. */
const GRACE_SECONDS = 5;
/** A card that is awaited is asked less often as time goes on. */
const SHORTEST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 10_000;

export interface RunParts extends FamilyParts {
  records: RolloutRecords;
  stopping: AbortSignal;
}

/** PENDING with a message halts the rollout before anything has been sent, so that a resume tries the card again. */
type Ending = Pick<RolloutStep, "state" | "message">;

class Skip extends Refusal {}

/**
 * One step, from its checks to the end of its soak. It can be run again from the start at any time, on any gateway, since
 * its key then finds the recorded operation.
 */
export class StepRun {
  private isSent = false;

  constructor(
    private readonly parts: RunParts,
    private readonly rollout: Rollout,
    private step: RolloutStep,
  ) {}

  /** Throws if the database is away. The step then stays as it is stored, and is run again. */
  async run(): Promise<void> {
    const { state, message } = await this.carryOut().catch((error: unknown) => this.endingOf(error));
    const { system, place } = this.step;
    const isProblem = message !== undefined && state !== "SKIPPED";
    const halt = { message: `${system} ${slotLabel(place)}: ${message}`, system };
    const isOurs = await this.edit((step, { rollout }) => ({
      step: { ...step, state, message, gateway: undefined },
      rollout: isProblem && !isOver(rollout) ? { state: "HALTED", halt: rollout.halt ?? halt } : undefined,
    }));
    if (isOurs && isProblem) {
      this.parts.services.log.warn(
        { rollout: this.rollout.id, device: system, reason: halt.message },
        "A rollout has halted",
      );
    }
  }

  private get now(): number {
    return this.parts.services.clock.now();
  }

  private async carryOut(): Promise<Ending> {
    const { version, soakSeconds } = this.rollout;
    const sent = await this.activate();
    if (sent instanceof Refusal) throw sent;
    this.isSent = true;
    const { outcome, message, finishedAt = this.now } = await this.outcomeOf(sent);
    if (outcome !== "APPLIED") {
      const trouble = await this.troubleWithCard().catch(orNothing);
      return {
        state: "FAILED",
        message: [`The activation is ${outcome}`, message, trouble].filter(Boolean).join(". "),
      };
    }
    await this.wait(finishedAt + soakSeconds * 1000 - this.now);
    const system = this.freshSystem();
    const trouble =
      troubleWith(await cardStateAt(system, this.step.place), version) ?? (await newFaultIn(system, this.step.before));
    return trouble ? { state: "FAILED", message: `${trouble}, after the soak` } : { state: "DONE" };
  }

  private endingOf(error: unknown): Ending {
    if (this.parts.stopping.aborted || hasCode(error, "STORE_UNAVAILABLE")) throw error;
    if (error instanceof Skip) return { state: "SKIPPED", message: error.message };
    const isMeant = error instanceof Refusal || error instanceof GatewayError;
    if (!isMeant) this.parts.services.log.error({ err: error }, "Unexpected error");
    const reason = isMeant ? error.message : "Unexpected error";
    if (this.isSent) return { state: "FAILED", message: `The card could not be checked. ${reason}` };
    return { state: "PENDING", message: reason };
  }

  private activate(): Promise<Operation | Refusal> {
    const { rollout, step } = this;
    const submission = {
      device: step.system,
      idempotencyKey: stepKey(rollout, step),
      dryRun: false,
      reason: rollout.reason,
    };
    const input = { ...step.place, expectedVersion: rollout.version };
    const plan = (system: DeviceView): Promise<Plan<unknown>> => this.plan(system, input);
    return this.parts.pipeline.submit(this.freshReads(), { ...activateSoftware, plan }, submission, input);
  }

  /** The pipeline runs this under the device's lock, and sends nothing once that is in doubt. */
  private async plan(system: DeviceView, input: Parameters<typeof activateSoftware.plan>[1]): Promise<Plan<unknown>> {
    if (!this.parts.callers.stillMay(this.rollout.callerId, "operator", [system.name]))
      throw unmet(lostRight(this.rollout));
    const skip = reasonToSkip(await cardStateAt(system, this.step.place), this.rollout);
    if (skip) throw new Skip("PRECONDITION_FAILED", skip);
    const plan = await activateSoftware.plan(system, input);
    const before = await faultsOf(system);
    // The last word is the database's: the rollout may have been stopped meanwhile, or another gateway have taken over.
    await this.edit((step, { rollout }) => {
      const mayGo = rollout.state === "RUNNING" && !isTooLate(rollout, this.now);
      return { step: mayGo ? { ...step, before } : { ...step, state: "PENDING", gateway: undefined } };
    });
    if (this.step.before !== before) throw unmet("The step is no longer this gateway's");
    return plan;
  }

  /** Waits for the operation to be settled, for as long as the card may still be restarting. */
  private async outcomeOf(sent: Operation): Promise<Operation> {
    const { pipeline, services } = this.parts;
    const graceMs = 1000 * Math.max(GRACE_SECONDS, this.rollout.soakSeconds, this.freshSystem().config.confirmSeconds);
    let operation = sent;
    while (!isSettled(operation)) {
      await this.wait(Math.min(Math.max(SHORTEST_WAIT_MS, (this.now - sent.requestedAt) / 10), LONGEST_WAIT_MS));
      const waitedMs = this.now - sent.requestedAt;
      // The card is read before the operation, so that one which comes back in between is not taken for lost.
      const card = await cardStateAt(this.freshSystem(), this.step.place).catch(orNothing);
      operation = (await services.store.operations.get(sent.id)) ?? operation;
      if (card && !troubleWith(card, this.rollout.version)) operation = await pipeline.confirmer.confirm(operation);
      const mayBeRestarting = (card?.status ?? "UPGRADE") === "UPGRADE" || operation.outcome === "RUNNING";
      if (waitedMs > (mayBeRestarting ? PATIENCE_MS : Math.min(graceMs, PATIENCE_MS))) break;
    }
    return operation;
  }

  private async troubleWithCard(): Promise<string | undefined> {
    return troubleWith(await cardStateAt(this.freshSystem(), this.step.place), this.rollout.version);
  }

  private async wait(ms: number): Promise<void> {
    if (ms > 0) await sleep(this.parts.services.clock, ms, this.parts.stopping);
    this.parts.stopping.throwIfAborted();
  }

  /** Does nothing, and gives false, unless the step is still running on this gateway. */
  private async edit(decide: (step: RolloutStep, progress: Progress) => Edit): Promise<boolean> {
    const { records, services, stopping } = this.parts;
    stopping.throwIfAborted();
    let edit: Edit | undefined;
    await editRollout(records, services.clock, this.rollout.id, (progress) => {
      const step = progress.running.find(({ number }) => number === this.step.number);
      return (edit = step?.gateway === records.gateway ? decide(step, progress) : undefined);
    });
    this.step = edit?.step ?? this.step;
    return edit !== undefined;
  }

  private freshReads(): ReadContext {
    const { callerId: id, actor: name } = this.rollout;
    const { fleet, stopping } = this.parts;
    return fleet.readsFor({ id, name, role: "operator" }, { maxAgeMs: 0, isAbandoned: () => stopping.aborted });
  }

  private freshSystem(): DeviceView {
    const system = this.freshReads().device(this.step.system);
    if (!system) throw unmet("The system is not in this gateway's configuration");
    return system;
  }
}
