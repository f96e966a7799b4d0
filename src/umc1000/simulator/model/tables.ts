// The rows of a system's inventory, topology and alarms.
import { Rows } from "../../../simulator/rows.ts";
import type { AlarmRecord } from "../../protocol/objects/alarms.ts";
import type { PluginVersions } from "../../protocol/objects/inventory.ts";
import { slotIndex, type SlotPlace } from "../../protocol/place.ts";
import type {
  LinkRow,
  PluginRow,
  ShelfRow,
  ShelfSpanRow,
  TerminalInfoRow,
  TerminalSpanRow,
  TerminalStatusRow,
} from "../../protocol/tables.ts";
import type { Firmware } from "../firmware.ts";

export interface Terminal extends TerminalInfoRow, TerminalStatusRow {
  /** False while the link to its parent is broken. */
  linked: boolean;
}

/** Null stands for the 0xFF of old hardware. */
export interface Labels {
  assemblyNumber: string | null;
  serialNumber: string | null;
  cleiCode: string | null;
}

export interface Shelf extends ShelfRow, Labels {
  hardwareVersion: string | null;
}

export interface Plugin extends PluginRow, Labels {
  status: number;
  versions: PluginVersions;
  /** What the commands that are sent to this card meet in place of an answer. */
  commandFault?: "genErr" | "silence";
}

export interface Alarm extends AlarmRecord {
  terminal: number;
  /** The part of its index that follows the terminal. */
  tag: readonly number[];
  tl1: string;
}

export class Tables {
  /** The terminals that the agent cannot reach. */
  cutOff = new Set<number>();
  /** How many alarms the latest second with any has had. */
  lastAlarm = { second: 0, count: 0 };
  readonly terminalInfo = new Rows<TerminalInfoRow>(({ terminal }) => [terminal]);
  /** Each of these is also a row of `terminalInfo`. */
  readonly terminals = new Rows<Terminal>(({ terminal }) => [terminal]);
  readonly shelves = new Rows<Shelf>(
    ({ terminal, shelf }) => [terminal, shelf],
    ({ terminal }) => this.reaches(terminal),
  );
  readonly plugins = new Rows<Plugin>(
    slotIndex,
    ({ terminal }) => !this.firmware.hidesUnreachableCards || this.reaches(terminal),
  );
  /** The near end is the one closer to the exchange. */
  readonly terminalSpans = new Rows<TerminalSpanRow>(slotIndex, ({ farTerminal }) => this.reaches(farTerminal));
  readonly shelfSpans = new Rows<ShelfSpanRow>(slotIndex, ({ terminal }) => this.reaches(terminal));
  readonly links = new Rows<LinkRow>(
    ({ a, b }) => [a, b],
    ({ b }) => this.reaches(b),
  );
  readonly acoLinks = new Rows<LinkRow>(({ a, b }) => [a, b]);
  readonly alarms = new Rows<Alarm>(
    ({ terminal, tag }) => [terminal, ...tag],
    ({ terminal }) => this.reaches(terminal),
  );

  constructor(private readonly firmware: Firmware) {}

  plugin(place: SlotPlace): Plugin | undefined {
    return this.plugins.find(slotIndex(place));
  }

  reaches(terminal: number): boolean {
    return !this.cutOff.has(terminal);
  }
}

/** For the model's methods, which are called by tests: a wrong place is a mistake in the test. */
export function existing<Row>(rows: Rows<Row>, what: string, index: number[]): Row {
  const row = rows.find(index);
  if (row === undefined) throw new Error(`The simulated system has no ${what} ${index.join("-")}`);
  return row;
}
