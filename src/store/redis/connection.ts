import { EventEmitter, setMaxListeners } from "node:events";
import type { Logger } from "pino";
import { sleep, type Clock } from "../../clock.ts";
import { storeUnavailable } from "../operation-log.ts";
import { addressOf, type Address, type RedisSettings } from "./address.ts";
import { durabilityWarnings, FAILOVER, type Warning } from "./durability.ts";
import { Keys } from "./keys.ts";
import { Sentinels } from "./sentinels.ts";
import { Fault, Session } from "./session.ts";
import type { Endpoint } from "../../redis-url.ts";

const HEARTBEAT_MS = 1000;
const RECONNECT_MS = 250;
/** How long a stop waits for its last commands. */
const FAREWELL_MS = 300;

/** Begins a script that needs `now`, in milliseconds. Deadlines go by Redis's clock, which all gateways share. */
export const NOW = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)`;

export type Argument = string | number;

/** One unbroken spell of being connected. */
export interface ServerSession {
  endpoint: Endpoint;
  /** Changes when Redis restarts or another server takes its place. Undefined where INFO is not permitted. */
  runId: string | undefined;
  /** How this server could forget an operation. */
  warnings: Warning[];
}

/** The way to Redis, and its breaker: while Redis is away commands fail at once, and it is sought in the background. */
export class Connection {
  readonly keys: Keys;
  readonly database: number;
  /** Undefined while Redis is away. */
  current: ServerSession | undefined;
  /** Why it is away. */
  fault = new Fault("Redis has not been tried yet");
  private readonly target: Address | Sentinels;
  private session: Session | undefined;
  private readonly wakes = new EventEmitter().setMaxListeners(0);
  private readonly warned = new Set<string>();
  private readonly stop = new AbortController();

  constructor(
    private readonly settings: RedisSettings,
    readonly clock: Clock,
    readonly log: Logger,
    /** Beside a database, Redis records nothing, and may forget what it likes. */
    private readonly duties = { records: true },
  ) {
    setMaxListeners(0, this.stop.signal);
    this.keys = new Keys(settings.prefix);
    const address = addressOf(settings);
    this.database = ("nodes" in address ? address.primary : address).database ?? 0;
    this.target = "nodes" in address ? new Sentinels(address, settings.timeoutMs, clock, log) : address;
  }

  get sentinels(): Sentinels | undefined {
    return this.target instanceof Sentinels ? this.target : undefined;
  }

  /** Resolves when the first attempt has ended, either way. */
  async open(): Promise<void> {
    if (this.sentinels && this.duties.records) this.warnOnce(`${FAILOVER.message}. ${FAILOVER.advice}`);
    // An old primary goes on taking writes until a Sentinel reaches it, and they are all thrown away then.
    await this.sentinels?.watch(this.stop.signal, () => this.session?.end(new Fault("Redis has a new primary")));
    return new Promise((tried) => void this.stayConnected(tried));
  }

  /** Fails with STORE_UNAVAILABLE. A command that has failed may have been carried out, or may yet be. */
  async send<T>(command: readonly Argument[]): Promise<T> {
    const { session } = this;
    if (!session || !this.current) throw storeUnavailable(this.fault.message);
    try {
      return await session.send<T>(command.map(String));
    } catch (error) {
      const { message, detail } = error as Fault;
      // One key may be at fault, or the whole server.
      await this.beat(session);
      if (!session.ended.aborted) this.warnOnce(`Redis has refused a command: ${detail}`);
      throw storeUnavailable(message);
    }
  }

  /** The whole text is sent each time. A retry after NOSCRIPT would put commands out of their order. */
  run<T>(script: string, keys: readonly string[], args: readonly Argument[] = []): Promise<T> {
    return this.send<T>(["EVAL", script, keys.length, ...keys, ...args]);
  }

  /** Calls back when a script names this key on the channel, and whenever Redis goes or comes. */
  onWake(key: string, wake: (news?: string) => void): () => void {
    this.wakes.on(key, wake);
    return () => void this.wakes.off(key, wake);
  }

  /** Does a chore once a second until the stop. One that fails is simply done again. */
  async repeat(chore: () => Promise<unknown>): Promise<void> {
    while (!this.stop.signal.aborted) {
      await chore().catch(() => {});
      await sleep(this.clock, HEARTBEAT_MS, this.stop.signal);
    }
  }

  async close(farewell: Promise<unknown>): Promise<void> {
    await Promise.race([farewell.catch(() => {}), sleep(this.clock, FAREWELL_MS, this.stop.signal)]);
    this.stop.abort();
    this.session?.end(new Fault("the gateway is stopping"));
  }

  private async stayConnected(tried: () => void): Promise<void> {
    while (!this.stop.signal.aborted) {
      const address = this.target instanceof Sentinels ? this.target.primary : this.target;
      if (address instanceof Fault) this.lose(address);
      else await this.connect(address, tried);
      tried();
      await sleep(this.clock, RECONNECT_MS, this.stop.signal);
    }
  }

  /** Resolves when the session has ended. */
  private async connect(address: Address, tried: () => void): Promise<void> {
    const session = (this.session = new Session(address, this.settings.timeoutMs, this.clock));
    session.ended.addEventListener("abort", () => this.lose(session.ended.reason as Fault, address.endpoint));
    await this.greet(session).catch((fault: Fault) => session.end(fault));
    tried();
    while (!session.ended.aborted) {
      await sleep(this.clock, HEARTBEAT_MS, session.ended);
      await this.beat(session);
    }
  }

  private async greet(session: Session): Promise<void> {
    await session.open(this.keys.channel, (message) => {
      const [key = "", news] = message.split("\n");
      this.wakes.emit(key, news);
    });
    await this.beat(session);
    const info = await session.send<string>(["INFO", "server"]).catch(() => "");
    const warnings = this.duties.records ? await durabilityWarnings(session) : [];
    for (const { message, advice } of warnings) this.warnOnce(`${message}. ${advice}`);
    session.ended.throwIfAborted();
    const { endpoint } = session.address;
    this.current = { endpoint, runId: /^run_id:(\w+)/m.exec(info)?.[1], warnings };
    this.log.info(endpoint, "Redis is available");
    this.wakeAll();
  }

  /** A script that writes, because a replica or a full server still answers a PING. */
  private async beat(session: Session): Promise<void> {
    const script = "return redis.call('SET', KEYS[1], 1, 'PX', 60000)";
    try {
      // A replica can be set to take writes. HELLO tells its role to any user, where ROLE needs a permission.
      if (this.sentinels && (await session.send<{ role: string }>(["HELLO", "3"])).role !== "master") {
        throw new Fault("Redis is a replica, though the Sentinels name it as the primary");
      }
      await session.send(["EVAL", script, "1", this.keys.heartbeat]);
    } catch (fault) {
      session.end(fault as Fault);
    }
  }

  private lose(fault: Fault, endpoint?: Endpoint): void {
    const isNews = this.current !== undefined || fault.message !== this.fault.message;
    [this.current, this.fault] = [undefined, fault];
    if (isNews && !this.stop.signal.aborted) {
      this.log.error({ ...endpoint, reason: fault.detail }, `${fault.message}. Reads go on, and changes are refused`);
    }
    this.wakeAll();
  }

  private wakeAll(): void {
    for (const key of this.wakes.eventNames()) this.wakes.emit(key);
  }

  private warnOnce(warning: string): void {
    if (!this.warned.has(warning)) this.log.warn(warning);
    this.warned.add(warning);
  }
}
