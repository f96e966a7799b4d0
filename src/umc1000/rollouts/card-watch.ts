import { PATIENCE_MS } from "../../changes/confirmer.ts";
import { sleep } from "../../clock.ts";
import { orNothing } from "../../errors.ts";
import type { FamilyParts } from "../../family.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { isSettled, type Operation } from "../../store/operation-log.ts";
import type { Rollout, RolloutStep } from "../../store/rollout.ts";
import { cardStateAt, GRACE_MS, mayBeRestarting, worksOn, type CardState } from "../reads/card-state.ts";
import { newFaultIn } from "./faults.ts";

/** A card is asked less often as time goes on. */
const SHORTEST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 10_000;

/** Follows a card whose activation has been sent, through its restart and its soak. */
export class CardWatch {
  constructor(
    private readonly parts: FamilyParts & { stopping: AbortSignal },
    private readonly rollout: Rollout,
    private readonly step: RolloutStep,
    private readonly freshSystem: () => DeviceView,
  ) {}

  /** What has gone wrong. Undefined if the card has come through. */
  async troubleAfter(sent: Operation): Promise<string | undefined> {
    const { outcome, message, finishedAt = this.now } = await this.outcomeOf(sent);
    if (outcome === "APPLIED") return this.soakUntil(finishedAt + this.rollout.soakSeconds * 1000);
    const card = await this.glance();
    return [`The activation is ${outcome}`, message, card !== undefined && describe(card)].filter(Boolean).join(". ");
  }

  private get now(): number {
    return this.parts.services.clock.now();
  }

  /** Waits for the operation to be settled, for as long as the card may still be restarting. */
  private async outcomeOf(sent: Operation): Promise<Operation> {
    const { pipeline, services } = this.parts;
    const { version, soakSeconds } = this.rollout;
    const graceMs = Math.max(GRACE_MS, 1000 * soakSeconds, 1000 * this.freshSystem().config.confirmSeconds);
    let operation = sent;
    while (!isSettled(operation)) {
      await this.wait(Math.max(SHORTEST_WAIT_MS, (this.now - sent.requestedAt) / 10));
      const waitedMs = this.now - sent.requestedAt;
      // The card is read before the operation, so that one which comes back in between is not taken for lost.
      const card = await this.glance();
      operation = (await services.store.operations.get(sent.id)) ?? operation;
      if (worksOn(card, version)) operation = await pipeline.confirmer.confirm(operation);
      const mayStillCome = mayBeRestarting(card, version) || operation.outcome === "RUNNING";
      if (waitedMs > PATIENCE_MS || (waitedMs > graceMs && !mayStillCome)) break;
    }
    return operation;
  }

  private async soakUntil(end: number): Promise<string | undefined> {
    const { version } = this.rollout;
    while (this.now < end) {
      await this.wait(end - this.now);
      const card = this.now < end ? await this.glance() : undefined;
      if (card !== undefined && !worksOn(card, version)) return `${describe(card)}, during the soak`;
    }
    const system = this.freshSystem();
    const card = await cardStateAt(system, this.step.place);
    const trouble = worksOn(card, version) ? await newFaultIn(system, this.step.before) : describe(card);
    return trouble && `${trouble}, after the soak`;
  }

  /** Undefined if the card cannot be read just now. */
  private glance(): Promise<CardState | null | undefined> {
    return cardStateAt(this.freshSystem(), this.step.place).catch(orNothing);
  }

  private async wait(ms: number): Promise<void> {
    await sleep(this.parts.services.clock, Math.min(ms, LONGEST_WAIT_MS), this.parts.stopping);
    this.parts.stopping.throwIfAborted();
  }
}

function describe(card: CardState | null): string {
  if (!card) return "The slot is empty";
  return `The card is ${card.status ?? "silent"}${card.versions ? `, and runs ${card.versions.active}` : ""}`;
}
