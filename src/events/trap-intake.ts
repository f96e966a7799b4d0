import { messageOf } from "../errors.ts";
import { startTrapReceiver, type TrapReceiver } from "../snmp/trap-receiver.ts";
import type { Refusal } from "../snmp/trap-sender.ts";
import { standardTraps, type Trap } from "../snmp/trap.ts";
import { alarmCategories } from "../umc1000/protocol/codes.ts";
import { alarmNoticeIn, softwareMessageIn } from "../umc1000/protocol/trap-contents.ts";
import type { Fleet } from "../fleet/fleet.ts";
import { describeTrap } from "../mib/events/traps.ts";
import { TestResults } from "../umc1000/events/diagnostic-results.ts";
import type { Happening } from "../umc1000/events/kinds.ts";
import { publishOnce } from "./publish.ts";
import { Ration } from "./trap-rate-limiter.ts";
import { TrapSources } from "./trap-senders.ts";

/** A look could cause another of these. */
const AUTHENTICATION_FAILURE = `${standardTraps}.5`;

/** Takes traps in. Each is a hint to look at its device, and some also say what no table keeps. */
export class TrapIntake {
  readonly counts: Record<Refusal | "accepted", number> = {
    accepted: 0,
    unknownSource: 0,
    wrongCredentials: 0,
    malformed: 0,
    notATrap: 0,
    outOfTime: 0,
  };
  private receiver: TrapReceiver | undefined;
  private readonly testResults: TestResults;
  private ration: Ration | undefined;

  constructor(private readonly fleet: Fleet) {
    this.testResults = new TestResults(fleet);
  }

  /** Gives the port. */
  async listen({ host, port }: { host: string; port: number }): Promise<number> {
    const { around, devices } = this.fleet;
    const sources = new TrapSources([...devices.values()]);
    this.ration = new Ration(around);
    this.receiver = await startTrapReceiver({
      host,
      port,
      clock: around.clock,
      senders: (address) => sources.at(address),
      onTrap: (trap, names) => this.take(trap, names),
      onRefused: (reason) => void this.counts[reason]++,
    });
    return this.receiver.port;
  }

  async close(): Promise<void> {
    await this.receiver?.close();
    this.ration?.close();
  }

  private take(trap: Trap, names: string[]): void {
    this.counts.accepted++;
    // What a trap says is of no use unless it is known which device said it.
    const [only] = names.length === 1 ? names : [];
    const happening = only === undefined ? undefined : this.contentOf(trap, only);
    if (only !== undefined && happening && this.ration?.admits(only)) {
      publishOnce(this.fleet.around, only, trap.digest, happening);
    }
    this.testResults.take(names, trap).catch((error: unknown) => {
      this.fleet.around.log.warn({ devices: names, reason: messageOf(error) }, "The result of a test has been lost");
    });
    if (trap.oid !== AUTHENTICATION_FAILURE) for (const name of names) this.fleet.watcher.watches.get(name)?.hint();
  }

  /** What exists only in this trap. Each kind of device has its own way to tell. */
  private contentOf(trap: Trap, device: string): Happening | undefined {
    if (this.fleet.devices.get(device)?.config.kind !== "umc1000") {
      return { kind: "TRAP_RECEIVED", ...describeTrap(this.fleet.catalog.of(device), trap) };
    }
    const notice = alarmNoticeIn(trap);
    if (notice) this.fleet.watcher.watches.get(device)?.notices.add(notice);
    if (notice?.category === alarmCategories.EVENT) return { kind: "PASSING_ALARM", alarm: notice.alarm };
    const text = softwareMessageIn(trap);
    return text === undefined ? undefined : { kind: "SOFTWARE_MESSAGE", text };
  }
}
