import { isIP } from "node:net";
import { sleep, type Clock } from "../clock.ts";
import { GatewayError } from "../errors.ts";
import { addressesOf, canonicalAddress, NoSuchHost } from "./socket.ts";

const RESOLVE_MS = 60_000;
/** How long a look-up may hold up work that has an earlier address to go by. */
const PATIENCE_MS = 1000;

/** Node runs only two look-ups at once in a process. Those that nobody waits for take turns, and leave the other free. */
let background = Promise.resolve();

/** Where an agent is. A name is resolved at its first use, and from then on each minute. */
export class Host {
  readonly isName: boolean;
  /** Told when `address` has changed. */
  readonly listeners = new Set<() => void>();
  /** Undefined until a name has been resolved, and while it does not exist. */
  address: string | undefined;
  /** While the agent does not answer, a look-up takes the first address listed in place of keeping its own. */
  silent = false;
  private failure: GatewayError | undefined;
  private pending: Promise<unknown> | undefined;
  private patience: Promise<void> | undefined;
  private asked = 0;
  private answered = 0;
  private queued = false;
  private closed = false;
  private cancel = (): void => {};

  /** `onFailure` is told once for each spell in which the name cannot be resolved. */
  constructor(
    private readonly name: string,
    private readonly clock: Clock,
    private readonly onFailure: (error: GatewayError) => void,
  ) {
    this.isName = !isIP(name);
    if (!this.isName) this.address = canonicalAddress(name);
  }

  /** The address by the latest look-up. While the resolver is slow or failing, it is the last that was found. */
  async latest(): Promise<string> {
    if (this.address !== undefined) await this.patience;
    else if (!this.failure) await (this.pending ?? this.refresh());
    return this.address ?? Promise.reject(this.failure as GatewayError);
  }

  /** Resolves the name now, and fails unless that succeeds. */
  async confirm(): Promise<void> {
    const failure = this.isName ? await this.refresh() : undefined;
    if (failure) throw failure;
  }

  /** Resolves the name in the background. */
  recheck(): void {
    if (!this.isName || this.queued || this.pending) return;
    this.queued = true;
    background = background.then(async () => {
      this.queued = false;
      if (!this.closed && !this.pending) await this.refresh();
    });
  }

  close(): void {
    this.closed = true;
    this.cancel();
    this.listeners.clear();
  }

  private refresh(): Promise<GatewayError | undefined> {
    this.cancel();
    const ended = new AbortController();
    const lookup = this.lookUp().finally(() => {
      ended.abort();
      if (this.pending !== lookup) return;
      this.pending = undefined;
      if (!this.closed) this.cancel = this.clock.after(RESOLVE_MS, () => this.recheck());
    });
    this.pending = lookup;
    this.patience = sleep(this.clock, PATIENCE_MS, ended.signal);
    return lookup;
  }

  private async lookUp(): Promise<GatewayError | undefined> {
    const turn = ++this.asked;
    const found = await addressesOf(this.name).catch((error: GatewayError) => error);
    // Look-ups can overtake one another.
    if (turn > this.answered) this.take(found);
    this.answered = Math.max(this.answered, turn);
    return found instanceof GatewayError ? found : undefined;
  }

  private take(found: string[] | GatewayError): void {
    const was = this.address;
    if (found instanceof GatewayError) {
      if (!this.failure) this.onFailure(found);
      this.failure = found;
      if (found instanceof NoSuchHost) this.address = undefined;
    } else {
      // A resolver may list a name's addresses in another order each time.
      if (this.silent || was === undefined || !found.includes(was)) this.address = found[0];
      this.failure = undefined;
    }
    if (this.address !== was) for (const listener of this.listeners) listener();
  }
}
