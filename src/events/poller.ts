import { GatewayError } from "../errors.ts";
import type { Caller } from "../fleet/access.ts";
import type { Device } from "../fleet/device.ts";
import { freshView } from "../fleet/read-context.ts";
import type { Services } from "../fleet/services.ts";
import type { Trap } from "../snmp/trap.ts";
import type { Errand } from "../store/coordinator.ts";
import { BaselineKeeper } from "./baseline-keeper.ts";
import { eventOf, FORMAT } from "./event.ts";
import { pollDevice } from "./poll-device.ts";
import type { PollStarts } from "./poll-starts.ts";
import { Poll } from "./poll.ts";
import type { Comparison } from "./rules.ts";

/** Polls that traps trigger are rate-limited: the next waits this long for each request that the last one sent. */
const PAUSE_PER_ROUND_TRIP_MS = 100;
const MAX_PAUSE_MS = 5000;
/** Keeps other gateways from polling too, until the poll's cost is known. */
const CLAIM_MS = 500;
const TORN_RETRY_MS = 500;
/** For a device with no period, after a poll that could not read it all. The lease's holder may know nothing of it. */
const RETRY_MS = 30_000;
/** After an outage, the lease's holder has this long to store what it has found before others poll again. */
const HEAD_START_MS = 10_000;
const JITTER = 0.1;
/** A poll is due at least this share of its period early, so that a pause of the process does not make it late. */
const SLACK = 0.05;

const OVERTAKEN =
  "Events from the outage are dropped, since another gateway has polled first. Lasting changes are not lost";
const POLLER: Caller = { id: "poller", name: "poller", role: "viewer" };

/** Decides when this gateway polls one device, and publishes what each poll finds. */
export class Poller {
  /** Resolves once a baseline has been taken or has failed, or another gateway has the lease. */
  readonly begun: Promise<void>;
  /** Set while a newer gateway keeps this device's baseline. */
  outclassed = false;
  private begin = (): void => {};
  private readonly baseline: BaselineKeeper;
  /** Whether the alarms' records have been made to agree with the baseline, which may be older than they are. */
  private reconciled = false;
  private leased = false;
  /** Its polls then begin again, as with a new lease. */
  private hasNewSettings = false;
  private polls = 0;
  private pollAt = Infinity;
  private dueAt = Infinity;
  private hintAt = Infinity;
  private rereadAt = Infinity;
  private busy = false;
  private closed = false;
  private cancel = (): void => {};
  private readonly stopListening: () => void;

  constructor(
    private device: Device,
    private readonly comparison: Comparison | undefined,
    private readonly services: Services,
    private readonly starts: PollStarts,
  ) {
    this.begun = new Promise((resolve) => (this.begin = resolve));
    this.baseline = new BaselineKeeper(device.name, services.store, {
      isLeaseholder: () => this.leased,
      // Another gateway was first, but may have seen less.
      onOvertaken: (waited) => {
        if (waited > 0) services.log.warn({ device: device.name, events: waited }, OVERTAKEN);
        this.reconciled = false;
        this.hint();
      },
    });
    this.stopListening = services.store.coordinator.onErrand(device.name, (errand) => this.take(errand));
  }

  /** Says whether this began the polling, which it then does after `delayMs`. */
  setLease(held: boolean, delayMs: number): boolean {
    if (!held) this.begin();
    if (held === this.leased && !this.hasNewSettings) return false;
    [this.leased, this.hasNewSettings] = [held, false];
    this.polls = 0;
    this.pollAt = held ? this.now + delayMs : Infinity;
    this.schedule();
    return held;
  }

  get kind(): string {
    return this.device.config.kind;
  }

  /** Goes on with the device as a reload has left it. Findings that wait for the database stay. */
  follow(device: Device): void {
    this.hasNewSettings ||= device.connection !== this.device.connection;
    this.device = device;
  }

  /** Brings the next poll forward, whoever has the lease. */
  hint(): void {
    if (this.hintAt !== Infinity) return;
    this.hintAt = this.now;
    this.schedule();
  }

  /** The lease's holder is told too, since the poll will be its own if the database turns out to be away. */
  note(trap: Trap): void {
    const notice = this.comparison?.noticeIn?.(trap);
    if (notice === undefined) return;
    this.comparison?.takeNotice?.(this.device.name, notice);
    this.askLeaseholder({ notice });
  }

  close(): void {
    this.closed = true;
    this.stopListening();
    this.baseline.close();
    this.cancel();
    this.begin();
  }

  private get now(): number {
    return this.services.clock.now();
  }

  private get nextAt(): number {
    return Math.min(this.pollAt, this.dueAt, this.hintAt, this.rereadAt);
  }

  private take(errand: Errand): void {
    if (!this.leased) return;
    if (errand === "poll") return this.hint();
    if (errand !== "reread") return this.comparison?.takeNotice?.(this.device.name, errand.notice);
    this.rereadAt = this.now;
    this.schedule();
  }

  private schedule(): void {
    this.cancel();
    const wait = this.nextAt - this.now;
    if (this.busy || this.closed || wait === Infinity) return;
    if (wait > 0) return void (this.cancel = this.services.clock.after(wait, () => this.schedule()));
    this.busy = true;
    void this.doWhatIsDue()
      .catch((error: unknown) => this.onFailure(error))
      .finally(() => {
        this.busy = false;
        this.schedule();
      });
  }

  private async doWhatIsDue(): Promise<void> {
    await this.starts.wait(this.leased && this.polls === 0);
    if (this.closed || this.nextAt > this.now) return;
    if (this.rereadAt <= this.now) {
      this.rereadAt = Infinity;
      await this.baseline.current();
    } else if (this.isHoldersTurn) {
      this.hintAt = this.dueAt = Infinity;
      this.askLeaseholder("poll");
    } else await (Math.min(this.pollAt, this.dueAt) <= this.now ? this.poll() : this.answerHint());
  }

  /** Whether another gateway may have findings that wait for the database. A poll from here would overtake them. */
  private get isHoldersTurn(): boolean {
    const { history } = this.services.store;
    return !this.leased && history !== undefined && this.now < history.backAt + HEAD_START_MS;
  }

  private async poll(): Promise<void> {
    const pollMs = this.device.config.pollSeconds * 1000;
    // First polls come close together, so the second ones are spread over the whole period.
    const jitter = SLACK + Math.random() * ((this.polls++ === 0 ? 1 - JITTER : JITTER) - SLACK);
    const interval = pollMs * (1 - jitter);
    this.pollAt = this.hintAt = Infinity;
    const startedAt = this.now;
    try {
      await this.pollAndPublish(false);
    } finally {
      // A device that is slower than its period still gets a rest.
      const next = Math.max(startedAt + interval, this.now + pollMs * JITTER);
      if (this.leased && pollMs > 0) this.pollAt = Math.min(this.pollAt, next);
      this.begin();
    }
  }

  private async answerHint(): Promise<void> {
    const { coordinator } = this.services.store;
    const wait = await coordinator.claimPoll(this.device.name, CLAIM_MS).catch((error: unknown) => {
      this.hintAt = this.now + MAX_PAUSE_MS;
      throw error;
    });
    this.hintAt = wait > 0 ? this.now + wait : Infinity;
    if (wait > 0) return;
    const roundTrips = Math.max(1, await this.pollAndPublish(true));
    await coordinator.pausePolls(this.device.name, Math.min(roundTrips * PAUSE_PER_ROUND_TRIP_MS, MAX_PAUSE_MS));
  }

  /** While the database is away only the holder polls, and it must do so from the baseline that was stored last. */
  private askLeaseholder(errand: Errand): void {
    const { coordinator, history } = this.services.store;
    if (!this.leased && history) void coordinator.sendErrand(this.device.name, errand);
  }

  /** Gives what it cost the device. */
  private async pollAndPublish(hinted: boolean): Promise<number> {
    const { device, services } = this;
    const retryAt = device.config.pollSeconds === 0 ? this.now + RETRY_MS : Infinity;
    this.dueAt = retryAt;
    // The baseline comes first, so that all that the poll sees is newer.
    const baseline = await this.baseline.current();
    this.outclassed = Object.values(baseline).some(({ format }) => format > FORMAT);
    if (this.outclassed) throw new GatewayError("NOT_SUPPORTED", "A newer gateway keeps its baseline");

    const view = freshView(device, services, POLLER, { isAbandoned: () => this.closed });
    const poll = new Poll(view, baseline, hinted, services.log);
    const isWhole = await pollDevice(device, poll, this.comparison);
    this.dueAt = isWhole ? Math.min(poll.dueAt, poll.complete ? Infinity : retryAt) : this.now + TORN_RETRY_MS;
    if (isWhole) {
      await this.publish(poll).catch((error: unknown) => {
        this.dueAt = Math.min(this.dueAt, retryAt);
        this.onFailure(error);
      });
    }
    return view.context.roundTrips;
  }

  private async publish(poll: Poll): Promise<void> {
    const { name, cache } = this.device;
    const at = Math.max(poll.now, cache.copies.latestCheck?.askedAt ?? 0);
    // Retention takes the records of a device that has been lost for long.
    if (poll.found.some(({ kind }) => kind === "DEVICE_FOUND")) this.reconciled = false;
    const update = this.services.store.history && (await this.comparison?.alarmsOf?.(poll, !this.reconciled));
    if (this.closed || (Object.keys(poll.changed).length === 0 && !update)) return;
    this.reconciled ||= update?.standing !== undefined;
    const events = poll.found.map((payload) => eventOf(name, at, payload));
    await this.baseline.record({ parts: poll.changed, events, alarms: update ? [{ ...update, at }] : [] });
    this.askLeaseholder("reread");
  }

  private onFailure(error: unknown): void {
    if (this.closed) return;
    const log = this.services.log.child({ device: this.device.name });
    if (!(error instanceof GatewayError)) log.error({ err: error }, "Unexpected error");
    // The store tells of its own outage, once for all devices.
    else if (error.code === "STORE_UNAVAILABLE") this.askLeaseholder("poll");
    else log.warn({ reason: error.message }, "The device cannot be watched");
  }
}
