// Adds up one counter of a system's stored bins, by the layout that the system has now.
import type { GatewayError } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { scanBinRows } from "../protocol/bin-row.ts";
import { entriesFor, readerOf, type FieldReader } from "../protocol/layout.ts";
import type { SlotPlace } from "../protocol/place.ts";

export const BIN_TYPE = "LINE_15_MIN";

export type Counter = "codeViolations" | "erroredSeconds" | "severelyErroredSeconds" | "unavailableSeconds";

export interface LineTotal {
  systemName: string;
  location: SlotPlace;
  port: number;
  total: number;
  bins: number;
}

/** Undefined where the layout does not name the counter in such records. */
type Readers = { counter: FieldReader; port: FieldReader | undefined } | undefined;

export class LineTotals {
  /** How many bins were added up, and how many the layout could not read. */
  counted = 0;
  private unread = 0;
  private readonly readers = new Map<number, Readers>();

  constructor(
    private readonly system: DeviceView,
    private readonly counter: Counter,
  ) {}

  /** What the totals lack. */
  get caveat(): GatewayError | undefined {
    const { system, counter, unread } = this;
    const { layout } = system.files;
    if (!layout) return system.error("NOT_SUPPORTED", `${system.name} has no layout, so its lines are left out`);
    if (unread === 0) return undefined;
    const message = `The layout "${layout.name}" finds no ${counter} in ${unread} bins of ${system.name}, which are left out`;
    return system.error("NOT_SUPPORTED", message);
  }

  /** A total for each port, from one slot's rows. */
  of({ terminal, shelf, slot }: SlotPlace, rows: Buffer): LineTotal[] {
    const totals: LineTotal[] = [];
    const [systemName, location] = [this.system.name, { terminal, shelf, slot }];
    scanBinRows(rows, (pluginType, port, offset, length) => {
      const read = this.readersFor(pluginType, length);
      // A record that the layout takes for another port's does not fit it.
      if (!read || (read.port && read.port(rows, offset) !== port)) return void this.unread++;
      // Spelt out, since an object made by spreading is several times slower to update.
      const sum = (totals[port] ??= { systemName, location, port, total: 0, bins: 0 });
      sum.total += read.counter(rows, offset);
      sum.bins++;
      this.counted++;
    });
    return Object.values(totals);
  }

  private readersFor(pluginType: number, length: number): Readers {
    const key = pluginType * 256 + length;
    const known = this.readers.get(key);
    if (known || this.readers.has(key)) return known;
    const entries = entriesFor(this.system.files.layout, { kind: "pmBin", pluginType, binType: BIN_TYPE });
    const fields = entries.find((entry) => entry.length === length)?.fields;
    const [counter, port] = [this.counter, "port"].map((name) => fields?.find((field) => field.name === name));
    this.readers.set(key, counter && { counter: readerOf(counter), port: port && readerOf(port) });
    return this.readers.get(key);
  }
}
