import { DAY_MS } from "../../clock.ts";
import { isOperation, isSettled, OPERATION_FORMAT, operationFrom, type Operation } from "../operation-log.ts";
import type { Connection } from "./connection.ts";
import { decode, encode } from "../json.ts";
import { READ, type Fields } from "./operation-scripts.ts";

export interface Written {
  written: boolean;
  stored: Operation | undefined;
}

export interface Kept {
  operation: Operation;
  /** By the retention that it was written with. */
  expiresAt: number;
}

/** Reads and writes single operations in Redis. Each write is announced to every gateway. */
export class OperationRecords {
  /** Told of what any gateway writes, while Redis is there. They hear of this gateway's own writes twice. */
  readonly listeners = new Set<(kept: Kept) => void>();
  private readonly retentionMs: number;
  private readonly topic: string;

  constructor(
    private readonly redis: Connection,
    retentionDays: number,
  ) {
    this.retentionMs = retentionDays * DAY_MS;
    // A server's databases share its channels.
    this.topic = this.key(`written:${redis.database}`);
    redis.onWake(this.topic, (news = "") => {
      const [, format, position, record = ""] = /^(\d+) (\d+) (.*)$/s.exec(news) ?? [];
      const operation = Number(format) === OPERATION_FORMAT && decode(record);
      if (isOperation(operation)) this.tell({ ...operation, position: Number(position) });
    });
  }

  async read(id: string): Promise<Kept | undefined> {
    const [leftMs, ...fields] = await this.redis.run<[number, ...Fields]>(READ, [this.key(`record:${id}`)]);
    const operation = operationIn(fields);
    return operation && { operation, expiresAt: leftMs < 0 ? Infinity : this.redis.clock.now() + leftMs };
  }

  async write(script: string, operation: Operation, attempt = ""): Promise<Written> {
    const { id, format, position, device, outcome } = operation;
    const keys = [`record:${id}`, "trail", `trail:${device}`, "running", "position"].map((name) => this.key(name));
    const state = isSettled(operation) ? "settled" : outcome === "RUNNING" ? "running" : "open";
    const keep = [Math.max(1, this.keepMs(operation)), this.retentionMs];
    const announce = [this.redis.keys.channel, this.topic];
    const args = [id, format, position, encode(operation), state, attempt, ...keep, ...announce];
    const [written, ...fields] = await this.redis.run<[number, ...Fields]>(script, keys, args);
    const stored = operationIn(fields);
    if (written && stored) this.tell(stored);
    return { written: written === 1, stored };
  }

  private keepMs({ requestedAt }: Operation): number {
    return Math.ceil(requestedAt + this.retentionMs - this.redis.clock.now());
  }

  private tell(operation: Operation): void {
    for (const listener of this.listeners) listener({ operation, expiresAt: operation.requestedAt + this.retentionMs });
  }

  private key(name: string): string {
    return this.redis.keys.operations(name);
  }
}

export function operationIn([format, position, record]: Fields): Operation | undefined {
  return format === null ? undefined : operationFrom(Number(format), Number(position), record);
}
