import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { Clock } from "../../clock.ts";
import type { DeviceConfig } from "../../config/device.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import type { Link } from "../../snmp/link.ts";
import type { Oid } from "../../snmp/oid.ts";
import {
  ANY_CHANGE,
  EVERY_TOPIC,
  type Coordinator,
  type CopySource,
  type InvalidationTokens,
} from "../../store/coordinator.ts";
import { differenceOf, isWhole, proofFrom, type Proof } from "./proof.ts";
import type { CachedResource } from "./resource.ts";
import type { SequenceCheck, SequenceChecker } from "./sequence-check.ts";

/** In rows: several times a full system with every column read. */
const MAX_ROWS = 250_000;
/** How far another gateway's clock may be ahead of ours. What it read counts as that much older. */
const SKEW_MS = 100;
const CHECK_ID = "check";
const SILENCE_ID = "silence";

/** Raise it with any change to `Copy`, to `SequenceCheck`, or to the value of any resource. */
const COPY_FORMAT = 2;

/** A device of the same name at another address is another device. */
export function sourceOf(config: DeviceConfig, address: string, settings: unknown[]): CopySource {
  const { name, kind, port, v3, unorderedRows } = config;
  const order = unorderedRows ? ["unordered"] : [];
  const where = JSON.stringify([kind, address.toLowerCase(), port, v3?.context, ...settings, ...order]);
  return { device: name, edition: `${COPY_FORMAT}:${createHash("sha256").update(where).digest("hex").slice(0, 12)}` };
}

export interface Copy<V> {
  value: V;
  /** The value was right at this moment, or later. */
  checkedAt: number;
  proof: Proof | undefined;
  /** Set once a later check has shown that the device has moved on. */
  outdated?: boolean;
  /** The invalidation tokens that it was read under. Gateways share copies, so these names are part of the format. */
  changeMark: string | undefined;
  topicMark: string | undefined;
  everyTopicMark: string | undefined;
}

/** One device's copies, and the judgement of which are current. Only `check` ever asks the device anything. */
export class Copies {
  private tokens: InvalidationTokens = {};
  private changes = 0;
  /** When a poll by any gateway last went unanswered, as far as `adoptCheck` has learned. */
  private silentAt = -Infinity;
  private readonly memory = new LRUCache<string, Copy<unknown>>({
    maxSize: MAX_ROWS,
    sizeCalculation: ({ value }) => (Array.isArray(value) ? Math.min(value.length + 1, MAX_ROWS / 2) : 1),
  });
  /** What `kept` has found since the last change, by topic and position. Hashing an id is most of a warm read. */
  private found: Map<string, (Copy<unknown> | undefined)[]> | undefined;

  constructor(
    private source: CopySource,
    private readonly checker: SequenceChecker,
    private readonly coordinator: Coordinator,
    private readonly clock: Clock,
  ) {}

  get latestCheck(): SequenceCheck | undefined {
    return this.checker.latest;
  }

  /** While this stays the same, every copy is what it was, and is judged as it was. */
  get revision(): number {
    return this.changes + this.checker.accepted;
  }

  /** Drops all that was read at another address. */
  moveTo(source: CopySource): void {
    this.source = source;
    this.noteChange();
    this.memory.clear();
    this.checker.forget();
    this.silentAt = -Infinity;
  }

  /** Learns of the changes that have been made through any gateway. */
  catchUpOnChanges(): MaybePromise<void> {
    return andThen(this.coordinator.tokens(this.source.device), (tokens) => {
      if (tokens !== this.tokens) this.noteChange();
      this.tokens = tokens;
    });
  }

  /** The copy, however old, unless a change has dropped it. */
  kept<K, V>(resource: CachedResource<K, V>, key: K): Copy<V> | undefined {
    const position = resource.position?.(key);
    if (position === undefined) return this.lookUp(resource, key);
    const topic = resource.topic(key);
    let found = (this.found ??= new Map<string, []>()).get(topic);
    if (!found) this.found.set(topic, (found = []));
    return (found[position] ??= this.lookUp(resource, key)) as Copy<V> | undefined;
  }

  /** The copy, if it is known to have been right at `notBefore` or since. */
  current<K, V>(resource: CachedResource<K, V>, key: K, notBefore: number): Copy<V> | undefined {
    const copy = this.kept(resource, key);
    return copy && this.wasRightSince(resource, key, copy, notBefore) && !copy.outdated ? copy : undefined;
  }

  /** Whether the copy was right at `notBefore` or since, with no change made through a gateway after that. */
  isNewEnough<K, V>(resource: CachedResource<K, V>, key: K, copy: Copy<V>, notBefore: number): boolean {
    return this.wasRightSince(resource, key, copy, notBefore) && !this.isDropped(resource, key, copy);
  }

  /** Gives what makes copies under the tokens as they are now, which must be before the device is read. */
  maker<K, V>(resource: CachedResource<K, V>): (key: K, value: V, checkedAt: number, proof?: Proof) => Copy<V> {
    const { tokens } = this;
    return (key, value, checkedAt, proof) => ({
      value,
      checkedAt,
      proof: isWhole(proof) && (resource.lasts?.(value) ?? true) ? proof : undefined,
      changeMark: tokens[ANY_CHANGE],
      topicMark: tokens[resource.topic(key)],
      everyTopicMark: tokens[EVERY_TOPIC],
    });
  }

  async keep<K, V>(resource: CachedResource<K, V>, copies: ReadonlyMap<K, Copy<V>>): Promise<void> {
    if (resource.secret || resource.transient || copies.size === 0) return;
    const byId = new Map([...copies].map(([key, copy]) => [resource.id(key), copy]));
    for (const [id, copy] of byId) this.put(resource, id, copy);
    await this.coordinator.offerCopies(this.source, byId);
  }

  /** Takes the copies that other gateways have, where they are newer than ours. */
  async adopt<K, V>(resource: CachedResource<K, V>, keys: readonly K[]): Promise<void> {
    if (resource.secret) return;
    const ids = keys.map((key) => resource.id(key));
    const offered = (await this.coordinator.getCopies(this.source, ids)) as (Copy<V> | undefined)[];
    keys.forEach((key, at) => {
      const theirs = offered[at];
      if (typeof theirs?.checkedAt !== "number") return;
      if (theirs.checkedAt <= (this.kept(resource, key)?.checkedAt ?? -Infinity)) return;
      this.put(resource, resource.id(key), { ...theirs, checkedAt: this.ourTime(theirs.checkedAt) });
    });
  }

  /** A check with these numbers from `notBefore` or later: the latest, another gateway's, or a new one. */
  async check(link: Link, oids: readonly Oid[], notBefore: number): Promise<SequenceCheck> {
    if (!this.heldCheck(oids, notBefore)) await this.adoptCheck();
    return this.heldCheck(oids, notBefore) ?? this.checkNow(link, oids);
  }

  /** The latest check, if it has these numbers and is from `notBefore` or later. */
  heldCheck(oids: readonly Oid[], notBefore: number): SequenceCheck | undefined {
    return this.checker.held(oids, notBefore, this.tokens[ANY_CHANGE]);
  }

  /** Whether a poll has gone unanswered at `notBefore` or later, with no check since. */
  isSilentSince(notBefore: number): boolean {
    return this.silentAt >= notBefore && this.silentAt > (this.checker.latest?.askedAt ?? -Infinity);
  }

  /** Tells the other gateways that a poll has gone unanswered. */
  offerSilence(): Promise<void> {
    return this.coordinator.offerCopies(this.source, new Map([[SILENCE_ID, this.clock.now()]]));
  }

  /** Takes another gateway's check, or the silence that it met, if that is newer than ours. */
  adoptCheck(): MaybePromise<void> {
    return andThen(this.coordinator.getCopies(this.source, [CHECK_ID, SILENCE_ID]), ([offered, silentAt]) => {
      if (typeof silentAt === "number" && this.ourTime(silentAt) > this.silentAt) {
        this.silentAt = this.ourTime(silentAt);
        this.noteChange();
      }
      const theirs = offered as SequenceCheck | undefined;
      if (typeof theirs?.askedAt !== "number") return;
      const askedAt = this.ourTime(theirs.askedAt);
      if (askedAt !== this.checker.latest?.askedAt) this.checker.accept({ ...theirs, askedAt });
    });
  }

  async checkNow(link: Link, oids: readonly Oid[]): Promise<SequenceCheck> {
    const check = await this.checker.ask(link, oids, this.tokens[ANY_CHANGE]);
    await this.coordinator.offerCopies(this.source, new Map([[CHECK_ID, check]]));
    return check;
  }

  private put<K, V>(resource: CachedResource<K, V>, id: string, copy: Copy<V>): void {
    this.noteChange();
    const before = resource.partsOf && (this.memory.peek(id) as Copy<V> | undefined);
    if (before) {
      const parts = new Set(resource.partsOf?.(copy.value));
      for (const part of resource.partsOf?.(before.value) ?? []) if (!parts.has(part)) this.memory.delete(part);
    }
    this.memory.set(id, copy);
  }

  private noteChange(): void {
    this.changes++;
    this.found = undefined;
  }

  private lookUp<K, V>(resource: CachedResource<K, V>, key: K): Copy<V> | undefined {
    const copy = this.memory.get(resource.id(key)) as Copy<V> | undefined;
    return copy && !this.isDropped(resource, key, copy) ? copy : undefined;
  }

  private wasRightSince<K, V>(resource: CachedResource<K, V>, key: K, copy: Copy<V>, notBefore: number): boolean {
    const { latest } = this.checker;
    if (latest && latest.askedAt > copy.checkedAt && !copy.outdated) judge(copy, resource.provedBy?.(key), latest);
    return copy.changeMark === this.tokens[ANY_CHANGE] && copy.checkedAt >= notBefore;
  }

  private isDropped<K, V>(resource: CachedResource<K, V>, key: K, copy: Copy<V>): boolean {
    return copy.topicMark !== this.tokens[resource.topic(key)] || copy.everyTopicMark !== this.tokens[EVERY_TOPIC];
  }

  private ourTime(theirs: number): number {
    return Math.min(theirs, this.clock.now()) - SKEW_MS;
  }
}

/** Renews a copy that the check proves, and marks one that it disproves. */
function judge(copy: Copy<unknown>, oids: readonly Oid[] | undefined, check: SequenceCheck): void {
  if (!copy.proof || !oids?.every((oid) => oid in check.numbers)) return;
  const proof = proofFrom(check, oids);
  if (proof && differenceOf(copy.proof, proof) === "none") {
    Object.assign(copy, { proof, checkedAt: check.askedAt, changeMark: check.changeMark });
  } else {
    copy.outdated = true;
  }
}
