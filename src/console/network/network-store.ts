// Every device's reachability, sites and standing alarms: read once, kept current by events, and compared now and then.
import { messageOf } from "../api/client.ts";
import { listen, type Event } from "../api/events.ts";
import { Observable } from "../api/observable.ts";
import { Refresher } from "../api/refresher.ts";
import { polledMaxAge, type ConfiguredDevice, type Session } from "../api/session.ts";
import { acknowledged, afterEvent, isKnown, needsReading, type Alarm, type DeviceState } from "./device-state.ts";
import { readDevices } from "./read-devices.ts";

const REFRESH_MS = 30_000;
/** An alarm may be known only from its trap for 30 seconds. Asking sooner would have the gateway read the table. */
const CONFIRM_MS = 35_000;
/** Events miss what comes and goes between two polls, which a query may have seen. So even a restless system is compared. */
const LONGEST_REST_MS = 120_000;
/** A system that has only just died holds up its own batch until it times out, and no other. */
const BATCHES = 8;
const LARGEST_BATCH = 250;
const PUBLISH_MS = 200;

export interface Network {
  devices: ReadonlyMap<string, DeviceState>;
  /** Why some of them could not be read at the latest try. */
  failure?: string;
  warning?: string;
}

/** Devices that are read with one query. */
interface Batch {
  names: string[];
  maxAge: number;
  refresher?: Refresher;
  /** The events that have come since its query left, which the answer may lack. */
  meanwhile?: Event[];
  failure?: string;
  warning?: string;
}

function batchesOf(devices: readonly ConfiguredDevice[]): Batch[] {
  const size = Math.min(Math.ceil(devices.length / BATCHES), LARGEST_BATCH);
  return [...Map.groupBy(devices, polledMaxAge)].flatMap(([maxAge, alike]) =>
    [...Map.groupBy(alike, (_, at) => Math.floor(at / size)).values()].map((some) => ({
      names: some.map(({ name }) => name),
      maxAge,
    })),
  );
}

export class NetworkStore {
  readonly network: Observable<Network>;
  private readonly devices: Map<string, DeviceState>;
  private readonly batches: Batch[];
  /** By device, when its latest alarm was raised or cleared, and when it was last read. */
  private readonly alarmAt = new Map<string, number>();
  private readonly readAt = new Map<string, number>();
  /** The devices to read next time, resting or not. */
  private readonly wanted = new Set<string>();
  private publishing: number | undefined;

  constructor(private readonly session: Session) {
    const { nodes } = session.devices;
    this.devices = new Map(
      nodes.map(({ name, system }) => [name, { name, isSystem: Boolean(system), sites: [], cutOff: [], alarms: [] }]),
    );
    this.batches = batchesOf(nodes);
    this.network = new Observable<Network>({ devices: new Map(this.devices) });
  }

  /** Gives the way to stop. */
  start(): () => void {
    for (const batch of this.batches) batch.refresher = new Refresher(() => this.read(batch), REFRESH_MS);
    const stopListening = listen((event) => (event ? this.take(event) : this.readAgain([...this.devices.keys()])));
    return () => {
      stopListening();
      for (const { refresher } of this.batches) refresher?.stop();
    };
  }

  /** For the caller's own acknowledgement, which must show even while events do not come. */
  acknowledge({ id, terminal }: Alarm, acknowledgement: Alarm["acknowledgement"]): void {
    this.update(terminal.system.name, (device) => acknowledged(device, id, acknowledgement));
  }

  private take(event: Event): void {
    const { name } = event.device;
    const batch = this.batches.find(({ names }) => names.includes(name));
    if (!batch) return;
    batch.meanwhile?.push(event);
    this.update(name, (device) => afterEvent(device, event));
    const isOfAlarm = event.__typename === "AlarmRaised" || event.__typename === "AlarmCleared";
    if (isOfAlarm) this.alarmAt.set(name, performance.now());
    // An alarm shows that a system answers which was thought not to.
    const isBack = isOfAlarm && this.devices.get(name)?.reachable === false;
    if (isBack || needsReading(event)) this.readAgain([name]);
  }

  private isDue(name: string): boolean {
    const since = (times: Map<string, number>): number => performance.now() - (times.get(name) ?? -Infinity);
    const isResting = since(this.alarmAt) < CONFIRM_MS && since(this.readAt) < LONGEST_REST_MS;
    return !isResting || !isKnown(this.devices.get(name) as DeviceState);
  }

  private readAgain(names: string[]): void {
    for (const name of names) this.wanted.add(name);
    for (const batch of this.batches) if (batch.names.some((name) => this.wanted.has(name))) batch.refresher?.soon();
  }

  private async read(batch: Batch): Promise<boolean> {
    const names = batch.names.filter((name) => this.wanted.delete(name) || this.isDue(name));
    if (names.length === 0) return true;
    const meanwhile: Event[] = (batch.meanwhile = []);
    try {
      const { devices, warning } = await readDevices(names, this.session.keepsHistory, batch.maxAge);
      for (const read of devices) {
        this.readAt.set(read.name, performance.now());
        const events = meanwhile.filter(({ device }) => device.name === read.name);
        // A silent system's sites keep their names, for its history.
        this.update(read.name, ({ sites }) =>
          events.reduce(afterEvent, read.sites.length > 0 ? read : { ...read, sites }),
        );
      }
      Object.assign(batch, { failure: undefined, warning });
    } catch (error) {
      for (const name of names) this.wanted.add(name);
      batch.failure = messageOf(error);
    }
    batch.meanwhile = undefined;
    this.publish();
    return batch.failure === undefined;
  }

  private update(name: string, change: (device: DeviceState) => DeviceState): void {
    const device = this.devices.get(name);
    const changed = device && change(device);
    if (!changed || changed === device) return;
    this.devices.set(name, changed);
    this.publish();
  }

  /** In a storm, the page is drawn for many events at once. */
  private publish(): void {
    this.publishing ??= window.setTimeout(() => {
      this.publishing = undefined;
      const first = (key: "failure" | "warning"): string | undefined => this.batches.find((batch) => batch[key])?.[key];
      this.network.set({ devices: new Map(this.devices), failure: first("failure"), warning: first("warning") });
    }, PUBLISH_MS);
  }
}
