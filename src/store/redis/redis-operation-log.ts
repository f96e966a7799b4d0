import { randomUUID } from "node:crypto";
import {
  abandoned,
  neverSent,
  type LossCounts,
  type Operation,
  type OperationLog,
  type OperationQuery,
} from "../operation-log.ts";
import type { Connection } from "./connection.ts";
import { encode } from "../json.ts";
import { Inheritance } from "./inheritance.ts";
import { OperationRecords } from "./operation-records.ts";
import * as scripts from "./operation-scripts.ts";
import { pairsOf } from "./pairs.ts";
import { Recovery } from "./recovery.ts";

/** The operations of all gateways. */
export class RedisOperationLog implements OperationLog {
  readonly recovery: Recovery;
  readonly inheritance: Inheritance;
  readonly counts: LossCounts;
  private readonly records: OperationRecords;
  /** The ids that this gateway has begun and has no outcome for yet. */
  private readonly running = new Set<string>();
  /** Intents that may have been recorded although `begin` failed, by attempt. Nothing was sent for them. */
  private readonly doubtful = new Map<string, Operation>();
  private readonly listeners = new Set<(operation: Operation) => void>();

  constructor(
    private readonly redis: Connection,
    retentionDays: number,
    inherited: readonly Operation[] = [],
  ) {
    this.records = new OperationRecords(redis, retentionDays);
    this.recovery = new Recovery(redis, this.records, (operation) => this.tell(operation));
    this.inheritance = new Inheritance(this.records, inherited);
    this.counts = this.recovery.counts;
  }

  async begin(intent: Operation): Promise<{ operation: Operation; isNew: boolean }> {
    await this.inheritance.handOver();
    const known = this.recovery.remembers(intent.id) && (await this.get(intent.id));
    if (known) return { operation: known, isNew: false };
    const attempt = randomUUID();
    try {
      const { written, stored } = await this.records.write(
        scripts.WRITE_IF_ABSENT,
        { ...intent, position: 0 },
        attempt,
      );
      if (written) this.running.add(intent.id);
      return { operation: written ? (stored as Operation) : await this.attended(stored as Operation), isNew: written };
    } catch (error) {
      this.doubtful.set(attempt, intent);
      throw error;
    }
  }

  async update(operation: Operation): Promise<Operation> {
    const { written, stored } = await this.records.write(scripts.WRITE_IF_UNSETTLED, operation);
    if (operation.outcome !== "RUNNING") this.running.delete(operation.id);
    // An earlier call may have stored it, and lost only its reply.
    return written || encode(stored) === encode(operation) ? operation : (stored as Operation);
  }

  async get(id: string): Promise<Operation | undefined> {
    await this.inheritance.handOver();
    return this.find(id, { remember: true });
  }

  async list({ devices, before, limit }: OperationQuery): Promise<Operation[]> {
    await this.inheritance.handOver();
    const trails = devices ? [...devices].map((device) => this.key(`trail:${device}`)) : [this.key("trail")];
    const pages = await this.redis.run<string[][]>(scripts.PAGES, trails, [`(${before ?? "+inf"}`, limit]);
    const entries = pages.flatMap(pairsOf).sort(([, a], [, b]) => Number(b) - Number(a));
    const page = entries.slice(0, limit);
    const found = (await Promise.all(page.map(([id]) => this.find(id, { remember: false })))).filter(
      (operation, at): operation is Operation => operation?.position === Number(page[at]?.[1]),
    );
    if (found.length === page.length) return found;
    // A record can expire before its place in the trail is pruned.
    return [...found, ...(await this.list({ devices, before: Number(page.at(-1)?.[1]), limit: limit - found.length }))];
  }

  onAbandoned(listener: (operation: Operation) => void): void {
    this.listeners.add(listener);
  }

  /** Keeps this gateway's operations running, and ends those that nobody is carrying out. */
  async tend(): Promise<void> {
    const lapsed = await this.redis.run<string[]>(scripts.VOUCH, [this.key("running")], [...this.running]);
    for (const [attempt, intent] of this.doubtful) {
      await this.abandon(scripts.WRITE_IF_OWN_ATTEMPT, neverSent(intent, this.redis.clock.now()), attempt).catch(
        this.ifAway,
      );
      this.doubtful.delete(attempt);
    }
    await Promise.allSettled(
      lapsed.map(async (id) => (await this.get(id)) ?? this.redis.send(["ZREM", this.key("running"), id])),
    );
  }

  private async find(id: string, options: { remember: boolean }): Promise<Operation | undefined> {
    const stored = await this.recovery.read(id, options);
    return stored && this.attended(stored);
  }

  private readonly ifAway = (error: unknown): void => {
    if (!this.redis.current) throw error;
  };

  /** The operation, or what it has become if its gateway has died. */
  private async attended(operation: Operation): Promise<Operation> {
    if (operation.outcome !== "RUNNING" || this.running.has(operation.id)) return operation;
    return (await this.abandon(scripts.WRITE_IF_LAPSED, abandoned(operation, this.redis.clock.now()))) ?? operation;
  }

  private async abandon(script: string, operation: Operation, attempt?: string): Promise<Operation | undefined> {
    const { written, stored } = await this.records.write(script, operation, attempt);
    if (written) this.tell(stored as Operation);
    return stored;
  }

  private tell(operation: Operation): void {
    for (const listener of this.listeners) listener(operation);
  }

  private key(name: string): string {
    return this.redis.keys.operations(name);
  }
}
