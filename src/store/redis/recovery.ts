import { randomUUID } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { LossCounts, Operation, Outcome } from "../operation-log.ts";
import type { Connection, ServerSession } from "./connection.ts";
import type { Kept, OperationRecords } from "./operation-records.ts";
import { EPOCH, WRITE_IF_ABSENT, WRITE_IF_UNSETTLED } from "./operation-scripts.ts";

const REMEMBERED = 10_000;
/** An older release announces nothing, so this much of the audit trail's end is looked at each second. */
const UNANNOUNCED = 100;
/** How many records are asked for together, ahead of whatever else needs Redis. */
const AT_ONCE = 200;
/** A record that is missing this close to the end of its retention has expired. */
const EXPIRING_MS = 60_000;
const LOSS = "Redis has lost data. The operations that running gateways remember are put back, and other keys are free";
const REUSED = "A key that Redis had lost was used again, so its change may have been made twice";

/** An operation only ever moves this way, so a record that is behind has lost a write. */
const progress: Record<Outcome, number> = { PLANNED: 0, RUNNING: 0, UNKNOWN: 1, ACCEPTED: 2, APPLIED: 3, FAILED: 3 };

function isBehind(one: Operation, other: Operation): boolean {
  return one.position === other.position && progress[one.outcome] < progress[other.outcome];
}

/** Remembers the latest operations of all gateways, and puts back those that Redis loses in a flush or a failover. */
export class Recovery {
  readonly counts: LossCounts = { losses: 0, restored: 0 };
  private readonly remembered = new LRUCache<string, Kept>({ max: REMEMBERED });
  private epoch: string | undefined;
  /** The server session in which all that is remembered was last compared with Redis. */
  private comparedIn: ServerSession | undefined;
  /** Set from the first sign of a loss until all has been compared, so that it counts once. */
  private loss: { restored: number } | undefined;

  /** `onCorrected` is told of an outcome that is put back over one that callers may have been given. */
  constructor(
    private readonly redis: Connection,
    private readonly records: OperationRecords,
    private readonly onCorrected: (operation: Operation) => void,
  ) {
    records.listeners.add((kept) => this.remember(kept));
  }

  remembers(id: string): boolean {
    return this.remembered.has(id);
  }

  /**
   * The stored operation, once anything that it has lost has been put back. Reading through the audit trail must not
   * push the latest operations out of memory, so that does not `remember`.
   */
  async read(id: string, { remember = true } = {}): Promise<Operation | undefined> {
    // What is announced while the read is under way is newer than its answer, and no sign of a loss.
    const known = this.remembered.peek(id);
    const stored = await this.records.read(id);
    if (!stored) return known && this.isLive(known) ? this.putBack(id, undefined) : undefined;
    if (known && isBehind(stored.operation, known.operation)) return this.putBack(id, stored.operation);
    if (remember) this.remember(stored);
    return stored.operation;
  }

  /** Compares all with Redis if that has been away or has lost anything, and otherwise only looks for what is new. */
  async check(): Promise<void> {
    const { current, keys, log } = this.redis;
    const epoch = await this.redis.run<string>(EPOCH, [keys.operations("epoch")], [randomUUID()]);
    if (this.epoch !== undefined && this.epoch !== epoch) this.noteLoss();
    this.epoch = epoch;
    if (!this.loss && this.comparedIn === current) return this.readLatest(UNANNOUNCED);

    await this.readAll([...this.remembered.rkeys()]);
    await this.readLatest(REMEMBERED);
    if (this.loss) log.warn(this.loss, "Redis again has all the operations that this gateway remembers");
    [this.comparedIn, this.loss] = [current, undefined];
  }

  private isLive({ expiresAt }: Kept): boolean {
    return expiresAt - this.redis.clock.now() > EXPIRING_MS;
  }

  private remember(kept: Kept): void {
    const { id, position } = kept.operation;
    const known = this.remembered.peek(id);
    if (known && isBehind(kept.operation, known.operation)) return;
    if (known && known.operation.position !== position && this.isLive(known)) {
      const { kind, device, actor, outcome, requestedAt } = known.operation;
      this.noteLoss();
      this.redis.log.error({ operation: id, lost: { kind, device, actor, outcome, requestedAt } }, REUSED);
    }
    this.remembered.set(id, kept);
  }

  private async readLatest(count: number): Promise<void> {
    const ids = await this.redis.send<string[]>(["ZRANGE", this.redis.keys.operations("trail"), -count, -1]);
    await this.readAll(ids.filter((id) => (this.remembered.peek(id)?.operation.outcome ?? "RUNNING") === "RUNNING"));
  }

  private async readAll(ids: readonly string[]): Promise<void> {
    const { current } = this.redis;
    // One that is damaged, or from a newer gateway, is left alone.
    const ifAway = (error: unknown): void => {
      if (!current || this.redis.current !== current) throw error;
    };
    for (let at = 0; at < ids.length; at += AT_ONCE) {
      await Promise.all(ids.slice(at, at + AT_ONCE).map((id) => this.read(id).catch(ifAway)));
    }
  }

  private async putBack(id: string, found: Operation | undefined): Promise<Operation | undefined> {
    const known = this.remembered.peek(id)?.operation;
    if (!known) return found;
    const loss = this.noteLoss();
    const { written, stored } = await this.records.write(found ? WRITE_IF_UNSETTLED : WRITE_IF_ABSENT, known);
    if (!written) return stored && !found ? this.read(id) : stored;
    this.counts.restored++;
    loss.restored++;
    if (found && found.outcome !== "RUNNING") this.onCorrected(known);
    return stored;
  }

  private noteLoss(): { restored: number } {
    if (!this.loss) {
      this.counts.losses++;
      this.redis.log.error(LOSS);
    }
    return (this.loss ??= { restored: 0 });
  }
}
