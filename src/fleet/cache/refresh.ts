import type { Clock } from "../../clock.ts";
import { badAnswer, GatewayError } from "../../errors.ts";
import type { Agent } from "../../snmp/agent.ts";
import type { Oid } from "../../snmp/oid.ts";
import type { Copies, Copy } from "./copies.ts";
import { differenceIn, differenceOf, proofFrom, type Difference, type Proof } from "./proof.ts";
import type { CachedResource } from "./resource.ts";
import type { SequenceCheck } from "./sequence-check.ts";

const ATTEMPTS = 3;

export interface Recency {
  /** A copy checked before this is too old. */
  notBefore: number;
  /** When the caller asked. */
  startedAt: number;
}

export type Found<V> = Copy<V> | GatewayError;

/** One turn on a device for some keys of one resource. It takes the cheapest way to a current copy of each. */
export class Refresh<K, V> {
  private readonly found = new Map<K, Found<V>>();
  private readonly made = new Map<K, Copy<V>>();
  private readonly oids: Oid[];
  private readonly provable: boolean;
  private readonly make: (key: K, value: V, checkedAt: number, proof?: Proof) => Copy<V>;

  constructor(
    private readonly resource: CachedResource<K, V>,
    private readonly keys: readonly K[],
    private readonly copies: Copies,
    private readonly agent: Agent,
    private readonly clock: Clock,
  ) {
    const proofs = keys.map((key) => resource.provedBy?.(key));
    this.oids = [...new Set(proofs.flatMap((oids) => oids ?? []))];
    this.provable = proofs.some((oids) => oids !== undefined);
    this.make = copies.maker(resource);
  }

  /** With `read` false, a key that would have to be read whole is left out of the answer. */
  async run(recency: Recency, read: boolean): Promise<ReadonlyMap<K, Found<V>>> {
    const { resource, copies, agent } = this;
    const prove = async (): Promise<void> => {
      if (this.missing.some((key) => copies.kept(resource, key)?.proof)) {
        await copies.check(agent.link, this.oids, recency.notBefore);
      }
    };
    const steps = [prove, () => copies.adopt(resource, this.missing), prove, () => this.catchUp()];
    if (read) steps.push(() => this.read(recency));

    for (const step of steps) {
      for (const key of this.missing) {
        const copy = copies.current(resource, key, recency.notBefore);
        if (copy) this.found.set(key, copy);
      }
      if (this.missing.length > 0) await step();
    }
    await copies.keep(resource, this.made);
    return this.found;
  }

  private get missing(): K[] {
    return this.keys.filter((key) => !this.found.has(key));
  }

  private take(key: K, value: V, checkedAt: number, check: SequenceCheck | undefined): void {
    const oids = this.resource.provedBy?.(key);
    const copy = this.make(key, value, checkedAt, oids && check && proofFrom(check, oids));
    this.found.set(key, copy);
    this.made.set(key, copy);
  }

  private numbersOf(key: K): readonly Oid[] {
    return this.resource.provedBy?.(key) ?? [];
  }

  /** Patches outdated copies from the device's history. */
  private async catchUp(): Promise<void> {
    const check = this.copies.latestCheck;
    for (const key of this.missing) {
      const old = this.copies.kept(this.resource, key);
      if (!check || !old?.outdated || !old.proof) continue;
      const proof = proofFrom(check, this.numbersOf(key));
      if (proof) await this.patch(key, old.value, differenceOf(old.proof, proof), check);
    }
  }

  private async patch(key: K, value: V, difference: Difference, check: SequenceCheck): Promise<void> {
    if (typeof difference === "string") return;
    const patched = await this.resource.catchUp?.(this.agent, key, value, difference);
    if (patched === undefined) return;
    // A restarted agent uses the same numbers for other history.
    const after = await this.copies.checkNow(this.agent.link, this.oids);
    if (differenceIn([], check, after) !== "restart") this.take(key, patched, check.askedAt, check);
  }

  private async read({ notBefore, startedAt }: Recency): Promise<void> {
    const { resource, copies, agent } = this;
    if (resource.recheck) {
      // A check from before the question could be out of date already, which only a whole wasted read would show.
      const since = this.provable ? Math.max(notBefore, startedAt) : -Infinity;
      return this.readBetweenChecks(await copies.check(agent.link, this.oids, since));
    }
    // The numbers come before the values, so that a change in between is seen next time.
    const check = this.provable ? await copies.check(agent.link, this.oids, notBefore) : undefined;
    const [keys, readAt] = [this.missing, this.clock.now()];
    (await resource.read(agent, keys)).forEach((value, at) => {
      const key = keys[at] as K;
      if (value instanceof GatewayError) this.found.set(key, value);
      else this.take(key, value, readAt, check);
    });
  }

  private async readBetweenChecks(first: SequenceCheck): Promise<void> {
    const { resource, copies, agent } = this;
    let before = first;
    for (let attempt = 0; attempt < ATTEMPTS && this.missing.length > 0; attempt++) {
      const [keys, readAt] = [this.missing, this.clock.now()];
      // A restart or a change may be the cause of a bad answer, which the check will show.
      const values = await resource.read(agent, keys).catch(badAnswer);
      const after = await copies.checkNow(agent.link, this.oids);

      for (const [at, key] of keys.entries()) {
        const value = values instanceof GatewayError ? values : (values[at] as V | GatewayError);
        const difference = differenceIn(this.numbersOf(key), before, after);
        if (value instanceof GatewayError) {
          if (difference === "none" || attempt === ATTEMPTS - 1) this.found.set(key, value);
        } else if (difference === "none" || (resource.recheck === "rowwise" && typeof difference !== "string")) {
          this.take(key, value, readAt, before);
        } else {
          await this.patch(key, value, difference, after);
        }
      }
      before = copies.latestCheck ?? after;
    }
    const message = `The device changed or restarted during each of ${ATTEMPTS} attempts to read it. Try again`;
    for (const key of this.missing) this.found.set(key, new GatewayError("DEVICE_BUSY", message));
  }
}
