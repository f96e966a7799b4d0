import { randomUUID } from "node:crypto";
import { LRUCache } from "lru-cache";
import { abandoned, isOperation, isSettled, OPERATION_FORMAT, storeUnavailable } from "../operation-log.ts";
import type { Operation, OperationLog, OperationQuery } from "../operation-log.ts";
import type { Connection } from "./connection.ts";
import { decode, encode } from "./json.ts";
import * as scripts from "./operation-scripts.ts";
import { pairsOf } from "./pairs.ts";

const DAY_MS = 86_400_000;
const REMEMBERED = 10_000;

interface Written {
  written: boolean;
  stored: Operation | undefined;
}

/** The operations of all gateways. */
export class RedisOperationLog implements OperationLog {
  /** The ids that this gateway has begun and has no outcome for yet. */
  private readonly running = new Set<string>();
  /** Intents that may have been recorded although `begin` failed, by attempt. Nothing was sent for them. */
  private readonly doubtful = new Map<string, Operation>();
  /** What this gateway wrote last, to put back if Redis has lost it. */
  private readonly remembered = new LRUCache<string, Operation>({ max: REMEMBERED });
  private readonly listeners = new Set<(operation: Operation) => void>();
  private readonly retentionMs: number;

  constructor(
    private readonly redis: Connection,
    retentionDays: number,
  ) {
    this.retentionMs = retentionDays * DAY_MS;
  }

  async begin(intent: Operation): Promise<{ operation: Operation; isNew: boolean }> {
    const known = this.remembered.has(intent.id) && (await this.get(intent.id));
    if (known) return { operation: known, isNew: false };
    const attempt = randomUUID();
    try {
      const { written, stored } = await this.write(scripts.WRITE_IF_ABSENT, { ...intent, position: 0 }, attempt);
      if (written) this.running.add(intent.id);
      return { operation: written ? (stored as Operation) : await this.attended(stored as Operation), isNew: written };
    } catch (error) {
      this.doubtful.set(attempt, intent);
      throw error;
    }
  }

  async update(operation: Operation): Promise<Operation> {
    const { written, stored } = await this.write(scripts.WRITE_IF_UNSETTLED, operation);
    if (operation.outcome !== "RUNNING") this.running.delete(operation.id);
    // An earlier call may have stored it, and lost only its reply.
    return written || encode(stored) === encode(operation) ? operation : (stored as Operation);
  }

  async get(id: string): Promise<Operation | undefined> {
    const stored = operationIn(await this.redis.send(["HMGET", this.key(`record:${id}`), ...scripts.FIELDS]));
    if (stored) return this.attended(stored);
    const lost = this.remembered.get(id);
    return lost && this.keepMs(lost) > 0 ? (await this.write(scripts.WRITE_IF_ABSENT, lost)).stored : undefined;
  }

  async list({ devices, before, limit }: OperationQuery): Promise<Operation[]> {
    const trails = devices ? [...devices].map((device) => this.key(`trail:${device}`)) : [this.key("trail")];
    const pages = await this.redis.run<string[][]>(scripts.PAGES, trails, [`(${before ?? "+inf"}`, limit]);
    const entries = pages.flatMap(pairsOf).sort(([, a], [, b]) => Number(b) - Number(a));
    const page = entries.slice(0, limit);
    const found = (await Promise.all(page.map(([id]) => this.get(id)))).filter(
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
      const message = "Nothing was sent. The record of changes became unavailable";
      const failed = { ...intent, outcome: "FAILED" as const, message, finishedAt: Math.round(this.redis.clock.now()) };
      await this.abandon(scripts.WRITE_IF_OWN_ATTEMPT, { ...failed, awaits: undefined }, attempt).catch(this.ifAway);
      this.doubtful.delete(attempt);
    }
    await Promise.allSettled(
      lapsed.map(async (id) => (await this.get(id)) ?? this.redis.send(["ZREM", this.key("running"), id])),
    );
  }

  private readonly ifAway = (error: unknown): void => {
    if (!this.redis.visit) throw error;
  };

  /** The operation, or what it has become if its gateway has died. */
  private async attended(operation: Operation): Promise<Operation> {
    if (operation.outcome !== "RUNNING" || this.running.has(operation.id)) return operation;
    return (await this.abandon(scripts.WRITE_IF_LAPSED, abandoned(operation, this.redis.clock.now()))) ?? operation;
  }

  private async abandon(script: string, operation: Operation, attempt?: string): Promise<Operation | undefined> {
    const { written, stored } = await this.write(script, operation, attempt);
    if (written) for (const listener of this.listeners) listener(stored as Operation);
    return stored;
  }

  private async write(script: string, operation: Operation, attempt = ""): Promise<Written> {
    const { id, format, position, device, outcome } = operation;
    const keys = [`record:${id}`, "trail", `trail:${device}`, "running", "position"].map((name) => this.key(name));
    const state = isSettled(operation) ? "settled" : outcome === "RUNNING" ? "running" : "open";
    const keepMs = Math.max(1, this.keepMs(operation));
    const args = [id, format, position, encode(operation), state, attempt, keepMs, this.retentionMs];
    const [written, ...fields] = await this.redis.run<[number, ...scripts.Fields]>(script, keys, args);
    const stored = operationIn(fields);
    if (written) this.remembered.set(id, stored);
    return { written: written === 1, stored };
  }

  private keepMs({ requestedAt }: Operation): number {
    return Math.ceil(requestedAt + this.retentionMs - this.redis.clock.now());
  }

  private key(name: string): string {
    return this.redis.keys.operations(name);
  }
}

function operationIn([format, position, record]: scripts.Fields): Operation | undefined {
  if (format === null) return undefined;
  if (Number(format) !== OPERATION_FORMAT) throw storeUnavailable("an operation in it is from a newer gateway");
  const operation = decode(record);
  if (!isOperation(operation)) throw storeUnavailable("an operation in it is damaged");
  return { ...operation, position: Number(position) };
}
