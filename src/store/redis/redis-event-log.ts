import { randomUUID } from "node:crypto";
import { cursorOf, entriesAfter, entryOf, newStamp, partsIn, positionIn, type LoggedEvent } from "../event-log.ts";
import type { Baseline, Entry, EventLog, Versioned } from "../event-log.ts";
import { encode } from "../json.ts";
import type { Argument, Connection } from "./connection.ts";
import * as scripts from "./event-scripts.ts";
import { pairsOf } from "./pairs.ts";

/** How many events the stream keeps, at the least. */
const RETAINED_EVENTS = 50_000;

/** The events of all gateways, in one stream. */
export class RedisEventLog implements EventLog {
  private readonly log: string;

  constructor(
    private readonly redis: Connection,
    private readonly retained = RETAINED_EVENTS,
  ) {
    this.log = redis.keys.events("log");
  }

  async publishOnce(key: string, windowMs: number, event: Versioned): Promise<boolean> {
    const used = this.redis.keys.events(`once:${key}`);
    return (await this.append(scripts.PUBLISH_ONCE, [used], [Math.ceil(windowMs), encode(event)])) === 1;
  }

  async baseline(device: string, known?: Baseline): Promise<Baseline | undefined> {
    const keys = [this.baselineKey(device)];
    const fields = await this.redis.run<string[] | null>(scripts.BASELINE_UNLESS_KNOWN, keys, [known?.revision ?? ""]);
    if (!fields) return known;
    const { "@revision": revision, ...texts } = Object.fromEntries(pairsOf(fields));
    return revision === undefined ? undefined : { revision, parts: partsIn(Object.entries(texts)) };
  }

  async advance(
    device: string,
    from: string | undefined,
    parts: Baseline["parts"],
    events: readonly Versioned[],
  ): Promise<string | undefined> {
    const revision = randomUUID();
    const fields = Object.entries(parts).flatMap(([name, part]) => [name, encode(part)]);
    const args = [from ?? "", revision, fields.length / 2, ...fields, ...events.map(encode)];
    return (await this.append(scripts.ADVANCE, [this.baselineKey(device)], args)) === 1 ? revision : undefined;
  }

  async latest(): Promise<string> {
    const { stamp, position } = rowOf(await this.append<scripts.StreamEntry>(scripts.LATEST, [], []));
    return cursorOf(stamp, position);
  }

  async read(after: string, limit: number): Promise<Entry[]> {
    const range = ["XRANGE", this.log, `${positionIn(after)}-0`, "+", "COUNT", limit + 1];
    const rows = entriesAfter(after, (await this.redis.send<scripts.StreamEntry[]>(range)).map(rowOf));
    return rows.map(entryOf);
  }

  onPublished(wake: () => void): () => void {
    return this.redis.onWake(this.log, wake);
  }

  private append<T = number>(script: string, keys: string[], args: Argument[]): Promise<T> {
    return this.redis.run(script, [this.log, ...keys], [newStamp(), this.retained, this.redis.keys.channel, ...args]);
  }

  private baselineKey(device: string): string {
    return this.redis.keys.events(`baseline:${device}`);
  }
}

export function rowOf([id, fields]: scripts.StreamEntry): LoggedEvent {
  return { position: parseInt(id), stamp: fields[1], record: fields[3] ?? null };
}
