import { isIP } from "node:net";
import { createClient, ErrorReply } from "redis";
import type { Clock } from "../../clock.ts";
import { messageOf } from "../../errors.ts";
import type { Address } from "./address.ts";

const TICK_MS = 100;
/** A name to resolve, TLS and a log-in take several round trips. */
const CONNECT_TIMEOUTS = 3;

/** `message` is fit for any caller. `detail` may name the server, and is for the log. Neither has the password. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly detail?: string,
  ) {
    super(message);
  }

  /** The closest that is known, for the log. */
  get reason(): string {
    return this.detail ?? this.message;
  }
}

/** One socket to Redis. It ends at its first silence or break, and its commands with it: none is ever sent again. */
export class Session {
  private readonly ending = new AbortController();
  /** Its reason is a `Fault`. */
  readonly ended = this.ending.signal;
  private readonly client;
  private pending = 0;
  private silentMs = 0;
  private cancelTick: (() => void) | undefined;

  constructor(
    readonly address: Address,
    private readonly timeoutMs: number,
    private readonly clock: Clock,
  ) {
    const { endpoint, tls, ...login } = address;
    const servername = "host" in endpoint && !isIP(endpoint.host) ? endpoint.host : undefined;
    const socket = { ...endpoint, signal: this.ended, connectTimeout: 0, reconnectStrategy: false as const };
    this.client = createClient({
      ...login,
      socket: tls ? { ...socket, servername, secureContext: tls, tls: true } : socket,
      // It lets one socket both listen and ask.
      RESP: 3,
      disableOfflineQueue: true,
      disableClientInfo: true,
      maintNotifications: "disabled",
      commandOptions: { timeout: undefined },
    });
    this.client.on("error", (error) => this.end(this.faultOf(error)));
  }

  async open(channel: string, onMessage: (message: string) => void): Promise<void> {
    await this.watched(() => this.client.connect());
    await this.watched(() => this.client.subscribe(channel, onMessage));
  }

  /** Fails with a `Fault`. */
  send<T>(command: readonly string[]): Promise<T> {
    return this.watched(() => this.client.sendCommand<T>(command));
  }

  end(fault: Fault): void {
    if (this.ended.aborted) return;
    this.cancelTick?.();
    this.ending.abort(fault);
    if (this.client.isOpen) this.client.destroy();
  }

  private async watched<T>(ask: () => Promise<T>): Promise<T> {
    this.ended.throwIfAborted();
    if (this.pending++ === 0) this.silentMs = 0;
    this.cancelTick ??= this.clock.after(TICK_MS, () => this.tick());
    try {
      return await ask();
    } catch (error) {
      if (!(error instanceof ErrorReply)) this.end(this.faultOf(error));
      throw this.ended.aborted ? (this.ended.reason as Fault) : this.faultOf(error);
    } finally {
      this.pending--;
      this.silentMs = 0;
    }
  }

  /** Counts ticks, not time, so that a gateway that was itself busy or paused does not blame Redis. */
  private tick(): void {
    this.cancelTick = this.pending > 0 ? this.clock.after(TICK_MS, () => this.tick()) : undefined;
    this.silentMs += TICK_MS;
    const patience = this.timeoutMs * (this.client.isReady ? 1 : CONNECT_TIMEOUTS);
    if (this.pending > 0 && this.silentMs > patience) this.end(new Fault("Redis does not answer"));
  }

  private faultOf(error: unknown): Fault {
    const { password } = this.address;
    // A server that does not know a command repeats its arguments, perhaps cut short.
    const said = messageOf(error).replace(/,? with args.*/s, "") || (error as NodeJS.ErrnoException).code;
    const detail = password ? said?.replaceAll(password, "***") : said;
    if (!(error instanceof ErrorReply)) return new Fault("Redis cannot be reached", detail);
    return new Fault(`Redis refuses (${/^[A-Z]+/.exec(detail ?? "")?.[0] ?? "ERR"})`, detail);
  }
}
