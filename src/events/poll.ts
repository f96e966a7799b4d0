import type { Logger } from "pino";
import type { SequenceCheck } from "../fleet/cache/sequence-check.ts";
import type { DeviceView } from "../fleet/device-view.ts";
import { instanceOf, type SnmpObject } from "../snmp/objects.ts";
import type { Baseline, Versioned } from "../store/event-log.ts";
import { FORMAT, type EventPayload } from "./event.ts";

/** One run of an agent, from a start to the next. Sequence numbers mean something only within one. */
export interface Boot {
  id: number;
  /** Until then, the agent may not yet show all that is there. */
  relearnedAt: number;
  /** It was met halfway, when the host's name passed to another agent. What it had counted by then is no news. */
  joined?: boolean;
}

type Parts = Readonly<Record<string, Versioned & { source?: string }>>;

function sourceOf({ config: { kind, host, port, v3 } }: DeviceView): string {
  return [kind, host.toLowerCase(), port, v3?.context].join("/");
}

/** Those that were read where the device is now. A baseline is kept by name, and the name may have been another device's. */
export function ownParts(view: DeviceView, parts: Parts): Baseline["parts"] {
  const own = sourceOf(view);
  return Object.fromEntries(Object.entries(parts).filter(([, { source = own }]) => source === own));
}

/** The notes of one poll: what has happened since the baseline, and the parts of the baseline that must change. */
export class Poll {
  readonly changed: Record<string, Baseline["parts"][string]> = {};
  readonly found: EventPayload[] = [];
  /** When something that this poll had to leave open should be looked at again. */
  dueAt = Infinity;
  /** False once anything could not be read. */
  complete = true;
  boot: Boot = { id: 0, relearnedAt: 0 };
  numbers: SequenceCheck["numbers"] = {};
  /** What the host resolved to, if it is a name. Two agents can have the same numbers. */
  address: string | undefined;
  readonly now: number;
  private readonly source: string;
  private readonly baseline: Baseline["parts"];

  constructor(
    readonly view: DeviceView,
    baseline: Parts,
    /** Whether a trap has asked for this poll, which must then be cheap. */
    readonly hinted: boolean,
    readonly log: Logger,
  ) {
    this.now = view.startedAt;
    this.source = sourceOf(view);
    this.baseline = ownParts(view, baseline);
    if (Object.keys(this.baseline).length > 0 || Object.keys(baseline).length === 0) return;
    const message =
      "The device's baseline is from another address, so events start afresh. Gateways must spell its host alike";
    log.warn({ device: view.name }, message);
  }

  /** Once the gateway is stopping, a read that fails says nothing of the device. */
  get isAbandoned(): boolean {
    return this.view.context.options.isAbandoned?.() ?? false;
  }

  was<Part>(name: string): Part | undefined {
    return this.baseline[name] as Part | undefined;
  }

  /** As this poll leaves it. */
  latest<Part>(name: string): Part | undefined {
    return (this.changed[name] ?? this.baseline[name]) as Part | undefined;
  }

  keep<Part extends object>(name: string, part: Part): void {
    const next = { format: FORMAT, source: this.source, ...part };
    if (JSON.stringify(next) !== JSON.stringify(this.baseline[name])) this.changed[name] = next;
  }

  /** Null where the agent lacks it. */
  number(sequence: SnmpObject<number>, index?: number[]): number | null {
    return this.numbers[instanceOf(sequence, index).oid] ?? null;
  }

  /** While a part's mark stays the same, the part needs no reading. Null when the agent lacks the first number. */
  mark(own: number | null, ...others: unknown[]): string | null {
    return own === null ? null : [this.boot.id, own, ...others, ...(this.address ? [this.address] : [])].join("/");
  }

  due(at: number): void {
    this.dueAt = Math.min(this.dueAt, at);
  }
}
