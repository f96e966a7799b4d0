import { Refusal, type Plan } from "../../changes/change.ts";
import { GatewayError, hasCode } from "../../errors.ts";
import type { FamilyParts } from "../../family.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import type { ReadContext } from "../../fleet/read-context.ts";
import type { RolloutRecords } from "../../store/database/rollout-records.ts";
import type { Operation } from "../../store/operation-log.ts";
import { isGoing, isOver, type Progress, type Rollout, type RolloutStep } from "../../store/rollout.ts";
import { unmet } from "../changes/preconditions.ts";
import { activateSoftware } from "../changes/software.ts";
import { slotLabel } from "../protocol/place.ts";
import { cardStateAt } from "../reads/card-state.ts";
import { CardWatch } from "./card-watch.ts";
import { editRollout, type Edit } from "./edit.ts";
import { faultsOf, restartIn } from "./faults.ts";
import { isTooLate, lostRight } from "./schedule.ts";
import { reasonToSkip } from "./skipping.ts";
import { stepKey } from "./step-key.ts";

export interface RunParts extends FamilyParts {
  records: RolloutRecords;
  stopping: AbortSignal;
}

/** PENDING with a message halts the rollout before anything has been sent, so that a resume tries the card again. */
type Ending = Pick<RolloutStep, "state" | "message">;

class Skip extends Refusal {}

function haltAt({ system, place }: RolloutStep, reason = ""): NonNullable<Rollout["halt"]> {
  return { message: `${system} ${slotLabel(place)}: ${reason}`, system };
}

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
    const isProblem = message !== undefined && state !== "SKIPPED";
    const halt = haltAt(this.step, message);
    if (state === "FAILED" && (await this.isStillOurs())) await this.haltThoseBehind();
    const isOurs = await this.edit((step, { rollout }) => ({
      step: { ...step, state, message, gateway: undefined },
      // A card that has failed matters more than any earlier reason.
      rollout:
        isProblem && !isOver(rollout)
          ? { state: "HALTED", halt: (state !== "FAILED" && rollout.halt) || halt }
          : undefined,
    }));
    const { log } = this.parts.services;
    if (isOurs && isProblem) log.warn({ rollout: this.rollout.id, reason: halt.message }, "A rollout has halted");
  }

  private async carryOut(): Promise<Ending> {
    const sent = await this.activate();
    if (sent instanceof Refusal) throw sent;
    this.isSent = true;
    const trouble = await new CardWatch(this.parts, this.rollout, this.step, () => this.freshSystem()).troubleAfter(
      sent,
    );
    return trouble ? { state: "FAILED", message: trouble } : { state: "DONE" };
  }

  /** Others of the same version that wait for this system would enter it as soon as it is free, with nobody having looked. */
  private async haltThoseBehind(): Promise<void> {
    const { records, services, stopping } = this.parts;
    const { system } = this.step;
    const { id, version } = this.rollout;
    const halt = haltAt(this.step, `Another rollout of ${version} has failed on this card`);
    const isBehind = ({ rollout, next, taken }: Progress): boolean =>
      isGoing(rollout) &&
      rollout.version === version &&
      taken.has(system) &&
      next.some((step) => step.system === system);
    stopping.throwIfAborted();
    for (const { rollout } of (await records.live()).filter((other) => other.rollout.id !== id && isBehind(other))) {
      await editRollout(records, services.clock, rollout.id, (stored) =>
        isBehind(stored) ? { rollout: { state: "HALTED", halt } } : undefined,
      );
    }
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
    const { callers, services } = this.parts;
    if (!callers.stillMay(this.rollout.callerId, "operator", [system.name])) throw unmet(lostRight(this.rollout));
    const restart = await restartIn(system);
    if (restart) throw unmet(restart);
    const skip = await reasonToSkip(await cardStateAt(system, this.step.place), this.rollout, this.step.wasActive);
    if (skip) throw new Skip("PRECONDITION_FAILED", skip);
    const plan = await activateSoftware.plan(system, input);
    const before = await faultsOf(system);
    // The last word is the database's: the rollout may have been stopped meanwhile, or another gateway have taken over.
    await this.edit((step, { rollout }) => {
      const mayGo = rollout.state === "RUNNING" && !isTooLate(rollout, services.clock.now());
      return { step: mayGo ? { ...step, before } : { ...step, state: "PENDING", gateway: undefined } };
    });
    if (this.step.before !== before) throw unmet("The step is no longer this gateway's");
    return plan;
  }

  private isStillOurs(): Promise<boolean> {
    return this.edit(() => ({}));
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
