import { randomBytes, randomUUID } from "node:crypto";
import { GatewayError } from "../../errors.ts";
import { badCursor, RETAINED_EVENTS, type Baseline, type Entry, type EventLog, type Versioned } from "../event-log.ts";
import type { Argument, Connection } from "./connection.ts";
import * as scripts from "./event-scripts.ts";
import { decode, encode } from "./json.ts";
import { pairsOf } from "./pairs.ts";

/** The events of all gateways, in one stream. */
export class RedisEventLog implements EventLog {
  private readonly me = randomUUID();
  private readonly log: string;
  private readonly leases: string;

  constructor(
    private readonly redis: Connection,
    private readonly retained = RETAINED_EVENTS,
  ) {
    this.log = redis.keys.events("log");
    this.leases = redis.keys.events("leases");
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
    const parts = Object.entries(texts).flatMap(([name, text]) => {
      const part = decode(text);
      return isVersioned(part) ? [[name, part] as const] : [];
    });
    return revision === undefined ? undefined : { revision, parts: Object.fromEntries(parts) };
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
    return cursorOf(await this.append<scripts.StreamEntry>(scripts.LATEST, [], []));
  }

  async read(after: string, limit: number): Promise<Entry[]> {
    const [, digits] = /^[\da-f]{12}-(\d{1,15})$/.exec(after) ?? [];
    if (!digits) throw badCursor("malformed");
    const range = ["XRANGE", this.log, `${digits}-0`, "+", "COUNT", limit + 1];
    const [seen, ...entries] = await this.redis.send<scripts.StreamEntry[]>(range);
    if (seen && parseInt(seen[0]) > Number(digits)) throw badCursor("expired");
    if (!seen || cursorOf(seen) !== after) throw badCursor("foreign");
    return entries.map((entry) => ({ cursor: cursorOf(entry), event: eventOf(entry) }));
  }

  onPublished(wake: () => void): () => void {
    return this.redis.onWake(this.log, wake);
  }

  lease(devices: readonly string[], ms: number): Promise<string[]> {
    return this.redis.run(scripts.LEASE, [this.leases], [this.me, ms, ...devices]);
  }

  giveUpLeases(): Promise<void> {
    return this.redis.run(scripts.GIVE_UP_LEASES, [this.leases], [this.me]);
  }

  claimPoll(device: string, ms: number): Promise<number> {
    return this.redis.run(scripts.CLAIM_POLL, [this.redis.keys.device(device, "pause")], [Math.ceil(ms)]);
  }

  async pausePolls(device: string, ms: number): Promise<void> {
    await this.redis.send(["SET", this.redis.keys.device(device, "pause"), 1, "PX", Math.max(1, Math.ceil(ms))]);
  }

  private append<T = number>(script: string, keys: string[], args: Argument[]): Promise<T> {
    const stamp = randomBytes(6).toString("hex");
    return this.redis.run(script, [this.log, ...keys], [stamp, this.retained, this.redis.keys.channel, ...args]);
  }

  private baselineKey(device: string): string {
    return this.redis.keys.events(`baseline:${device}`);
  }
}

function isVersioned(value: unknown): value is Versioned {
  return typeof (value as Partial<Versioned> | undefined)?.format === "number";
}

function eventOf([, fields]: scripts.StreamEntry): Versioned {
  const event = decode(fields[3] as string);
  if (isVersioned(event)) return event;
  throw new GatewayError("BAD_USER_INPUT", "An event after this cursor is damaged. Query afresh", { field: ["after"] });
}

function cursorOf([id, [, stamp]]: scripts.StreamEntry): string {
  return `${stamp}-${parseInt(id)}`;
}
