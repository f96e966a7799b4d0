// The client library's own Sentinel support sends a command again after a break, so only the address is asked for here.
import type { Logger } from "pino";
import { sleep, type Clock } from "../../clock.ts";
import type { Address, SentinelGroup } from "./address.ts";
import { Fault, Session } from "./session.ts";
import { nameOf, type HostAndPort } from "../../redis-url.ts";

const ASK_MS = 1000;

/** Where a Sentinel says that the primary is. Each failover raises the epoch. */
interface Report {
  endpoint: HostAndPort;
  epoch: number;
}

/** Listens to all the Sentinels side by side, so that one that is down, silent or out of date holds nothing up. */
export class Sentinels {
  /** The latest from each, by its address. */
  readonly answers = new Map<string, Report | Fault>();
  private chosen: Report | undefined;

  constructor(
    readonly group: SentinelGroup,
    private readonly timeoutMs: number,
    private readonly clock: Clock,
    private readonly log: Logger,
  ) {}

  /** Where the primary is, or why that is not known. */
  get primary(): Address | Fault {
    if (this.chosen) return { ...this.group.primary, endpoint: this.chosen.endpoint };
    const reasons = [...this.answers].flatMap(([node, one]) => (one instanceof Fault ? `${node}: ${one.reason}` : []));
    return new Fault("Redis cannot be found, as no Sentinel names its primary", reasons.join("; "));
  }

  /** Resolves when each has been tried, since the first to answer may be the one that is out of date. */
  async watch(stop: AbortSignal, onMove: () => void): Promise<void> {
    const choose = (): void => {
      const before = this.chosen;
      this.chosen = this.latest();
      if (before && this.chosen && !agree(before, this.chosen)) onMove();
    };
    const follow = (node: Address): Promise<void> =>
      new Promise((tried) => void this.follow(node, stop, () => (choose(), tried())));
    await Promise.all(this.group.nodes.map(follow));
  }

  private latest(): Report | undefined {
    const reports = [...this.answers.values()].filter((one): one is Report => !(one instanceof Fault));
    // A minority may have missed a failover. A majority has not, so a lower epoch there is of a group set up afresh.
    const isMajority = reports.length > this.group.nodes.length / 2;
    const votes = (one: Report): number => reports.filter((other) => agree(one, other)).length;
    const candidates = this.chosen && !isMajority ? [...reports, this.chosen] : reports;
    return candidates.sort((a, b) => b.epoch - a.epoch || votes(b) - votes(a))[0];
  }

  private async follow(node: Address, stop: AbortSignal, onAnswer: () => void): Promise<void> {
    const sentinel = nameOf(node.endpoint);
    const note = (answer: Report | Fault): void => {
      if (!stop.aborted) this.logChange(sentinel, answer);
      this.answers.set(sentinel, answer);
      onAnswer();
    };
    while (!stop.aborted) {
      const session = new Session(node, this.timeoutMs, this.clock);
      const end = (fault: Fault): void => session.end(fault);
      const onStop = (): void => end(new Fault("the gateway is stopping"));
      const ask = (): Promise<void> => this.ask(session).then(note, end);
      stop.addEventListener("abort", onStop);
      await session.open("+switch-master", () => void ask()).catch(end);
      while (!session.ended.aborted) {
        await ask();
        await sleep(this.clock, ASK_MS, session.ended);
      }
      stop.removeEventListener("abort", onStop);
      note(session.ended.reason as Fault);
      await sleep(this.clock, ASK_MS, stop);
    }
  }

  private async ask(session: Session): Promise<Report> {
    const { name } = this.group;
    // The Sentinel that leads a failover goes on giving the old address in MASTER, beside the new epoch.
    const [state, address] = await Promise.all([
      session.send<Record<string, string>>(["SENTINEL", "MASTER", name]),
      session.send<[string, string] | null>(["SENTINEL", "GET-MASTER-ADDR-BY-NAME", name]),
    ]);
    if (!address) throw new Fault("Redis refuses (ERR)", "No such master with that name");
    return { endpoint: { host: address[0], port: Number(address[1]) }, epoch: Number(state["config-epoch"]) };
  }

  private logChange(sentinel: string, answer: Report | Fault): void {
    const before = this.answers.get(sentinel);
    if (!(answer instanceof Fault)) {
      if (before instanceof Fault) this.log.info({ sentinel }, "A Sentinel answers again");
    } else if (!(before instanceof Fault) || before.message !== answer.message) {
      this.log.warn({ sentinel, reason: answer.reason }, "A Sentinel cannot be asked for the primary");
    }
  }
}

function agree(one: Report, other: Report): boolean {
  return nameOf(one.endpoint) === nameOf(other.endpoint);
}
