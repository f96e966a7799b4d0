import { setMaxListeners } from "node:events";
import { isDeepStrictEqual } from "node:util";
import { sleep } from "../../clock.ts";
import { GatewayError } from "../../errors.ts";
import type { FamilyParts } from "../../family.ts";
import type { RolloutRecords } from "../../store/database/rollout-records.ts";
import { isGoing, type Progress, type Rollout, type RolloutStep } from "../../store/rollout.ts";
import { editRollout, type Edit } from "./edit.ts";
import { dueSteps, lostRight, scheduled } from "./schedule.ts";
import { stepKey } from "./step-key.ts";
import { StepRun, type RunParts } from "./step-run.ts";

const LOOK_MS = 1000;
/** After an outage of the store has stopped a step. Each try asks the device again. */
const RETRY_MS = 5000;
/** Gateways need not have the same devices. After this long one that lacks a system takes its step, which then halts. */
const LEAVE_TO_OTHERS_MS = 60_000;

/** Carries the stored rollouts on. Every gateway has one, and each step is with one of them at a time. */
export class Runner {
  /** The steps that run here, by key. */
  private readonly running = new Set<string>();
  /** Since when each step that this gateway cannot make has been waiting for another. */
  private leftSince = new Map<string, number>();
  private readonly stop = new AbortController();
  private readonly parts: RunParts;
  private nudge = new AbortController();

  constructor(parts: FamilyParts, records: RolloutRecords) {
    setMaxListeners(0, this.stop.signal);
    this.parts = { ...parts, records, stopping: this.stop.signal };
    records.listeners.add(() => this.nudge.abort());
    void this.keepLooking();
  }

  /** The steps that run here stay as they are stored, for whichever gateway comes next. */
  close(): void {
    this.stop.abort();
    this.nudge.abort();
  }

  private get now(): number {
    return this.parts.services.clock.now();
  }

  private async keepLooking(): Promise<void> {
    while (!this.stop.signal.aborted) {
      this.nudge = new AbortController();
      await this.look().catch((error: unknown) => this.onFailure(error));
      await sleep(this.parts.services.clock, LOOK_MS, this.nudge.signal);
    }
  }

  private async look(): Promise<void> {
    const { records } = this.parts;
    const live = await records.live();
    const others = live.some(({ running }) => running.length > 0) ? await records.others() : new Set<string>();
    const left = new Map<string, number>();
    for (const progress of live) {
      const { rollout } = progress;
      if (this.haltFor(progress) || !isDeepStrictEqual(scheduled(progress, this.now), rollout)) {
        await this.edit(rollout, (stored) => this.haltFor(stored));
        continue;
      }
      const orphans = progress.running.filter(({ gateway = "" }) => !others.has(gateway));
      for (const step of [...orphans, ...dueSteps(progress)]) {
        const key = stepKey(rollout, step);
        const since = this.leftSince.get(key) ?? this.now;
        if (this.running.has(key)) continue;
        if (this.isForOthers(step) && this.now < since + LEAVE_TO_OTHERS_MS) left.set(key, since);
        else await this.take(rollout, step, key);
      }
    }
    this.leftSince = left;
  }

  private haltFor({ rollout, next }: Progress): Edit | undefined {
    const systems = next.map(({ system }) => system);
    const mayGoOn = systems.length === 0 || this.parts.callers.stillMay(rollout.callerId, "operator", systems);
    return isGoing(rollout) && !mayGoOn
      ? { rollout: { state: "HALTED", halt: { message: lostRight(rollout) } } }
      : undefined;
  }

  private isForOthers({ system }: RolloutStep): boolean {
    return this.parts.records.isShared && !this.parts.fleet.devices.get(system)?.config.writable;
  }

  /** Begins a step, or takes it over from a gateway that has fallen silent, unless it has moved on since it was seen. */
  private async take(rollout: Rollout, seen: RolloutStep, key: string): Promise<void> {
    const { gateway } = this.parts.records;
    let step: RolloutStep | undefined;
    await this.edit(rollout, (progress) => {
      const stored = [...progress.running, ...dueSteps(progress)].find(({ number }) => number === seen.number);
      if (!stored || stored.gateway !== seen.gateway) return undefined;
      return { step: (step = { ...stored, state: "RUNNING", message: undefined, gateway }) };
    });
    if (!step || this.stop.signal.aborted) return;
    this.running.add(key);
    void new StepRun(this.parts, rollout, step)
      .run()
      .catch((error: unknown) => {
        this.onFailure(error);
        return sleep(this.parts.services.clock, RETRY_MS, this.stop.signal);
      })
      .finally(() => this.running.delete(key));
  }

  private async edit({ id }: Rollout, decide: (progress: Progress) => Edit | undefined): Promise<void> {
    if (!this.stop.signal.aborted) await editRollout(this.parts.records, this.parts.services.clock, id, decide);
  }

  /** The database tells of its own outage. */
  private onFailure(error: unknown): void {
    if (this.stop.signal.aborted || error instanceof GatewayError) return;
    this.parts.services.log.error({ err: error }, "Unexpected error");
  }
}
