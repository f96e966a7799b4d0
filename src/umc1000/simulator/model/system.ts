import type { Clock } from "../../../clock.ts";
import { Random } from "../../../simulator/random.ts";
import { SCALAR } from "../../../snmp/objects.ts";
import { octetsOf } from "../../../snmp/value.ts";
import { encode } from "../../protocol/codec.ts";
import { pluginStatuses } from "../../protocol/codes.ts";
import { autonomousEventRecord, thresholdCrossingRecord } from "../../protocol/objects/histories.ts";
import { systemClock } from "../../protocol/objects/system.ts";
import { checkPlace, slotIndex, type ShelfPlace, type SlotPlace } from "../../protocol/place.ts";
import type { LinkRow, ShelfSpanRow, TerminalSpanRow } from "../../protocol/tables.ts";
import { softwareMessage, softwareMessageTime, traps } from "../../protocol/traps.ts";
import type { WallClock } from "../../protocol/wall-clock.ts";
import type { Firmware } from "../firmware.ts";
import { cpuRecord } from "../records.ts";
import { clearAlarm, passingEvent, raiseAlarm, type NewAlarm } from "./alarms.ts";
import { ChangeLog, varbindOf } from "./change-log.ts";
import { Counters } from "./counters.ts";
import { Database } from "./database.ts";
import { DeviceClock } from "./device-clock.ts";
import { Diagnostics } from "./diagnostics.ts";
import { newPlugin, newShelf, USUAL_SHELF } from "./hardware.ts";
import { aco, announcePlugins, announceShelves, removePlugins, setReachable } from "./inventory.ts";
import { Settings } from "./settings.ts";
import type { State } from "./state.ts";
import { existing, Tables, type Alarm, type Plugin, type Shelf, type Terminal } from "./tables.ts";
import { changeTerminal } from "./terminals.ts";

export interface SystemOptions {
  seed: number;
  clock: Clock;
  timeZone: string;
  firmware: Firmware;
}

const SICK_LINE = { terminal: 2, shelf: 1, slot: 4, port: 3 };

/** A UMC1000. Its lists hold what its agent shows now; `tables` also holds what is out of reach. */
export class System implements State {
  readonly seed: number;
  readonly clock: Clock;
  readonly firmware: Firmware;
  readonly random: Random;
  readonly tables: Tables;
  readonly log: ChangeLog;
  readonly time: DeviceClock;
  readonly settings = new Settings();
  readonly database: Database;
  readonly counters: Counters;
  readonly diagnostics = new Diagnostics(this);
  /** How long a card takes to come back after an activation or a reset. */
  upgradeMs = 5000;
  /** A card that starts on this version fails, and raises a major alarm. */
  badImage: string | undefined;
  /** How long a diagnostic takes to answer. */
  diagnosticMs = 3000;

  constructor({ seed, clock, timeZone, firmware }: SystemOptions) {
    this.seed = seed;
    this.clock = clock;
    this.firmware = firmware;
    this.random = new Random("system", seed);
    this.tables = new Tables(firmware);
    this.log = new ChangeLog(firmware.historyRows);
    this.time = new DeviceClock(clock, timeZone, firmware.startUptime);
    this.database = new Database(this.log, this.settings);
    this.counters = new Counters(this);
  }

  get terminals(): Terminal[] {
    return this.tables.terminals.shown;
  }

  get shelves(): Shelf[] {
    return this.tables.shelves.shown;
  }

  get plugins(): Plugin[] {
    return this.tables.plugins.shown;
  }

  /** Between terminals. */
  get spans(): TerminalSpanRow[] {
    return this.tables.terminalSpans.shown;
  }

  get shelfSpans(): ShelfSpanRow[] {
    return this.tables.shelfSpans.shown;
  }

  get links(): LinkRow[] {
    return this.tables.links.shown;
  }

  get alarms(): Alarm[] {
    return this.tables.alarms.shown;
  }

  plugin(place: SlotPlace): Plugin | undefined {
    return this.tables.plugin(place);
  }

  /** Replaces the card that was there, if any. */
  insertPlugin(place: SlotPlace, type: number): Plugin {
    checkPlace(place);
    existing(this.tables.shelves, "shelf", [place.terminal, place.shelf]);
    const plugin = this.tables.plugins.put(newPlugin(place, type, this.random));
    announcePlugins(this, [plugin]);
    return plugin;
  }

  removePlugin(place: SlotPlace): void {
    const plugin = this.existingPlugin(place);
    removePlugins(this, (other) => this.plugin(other) === plugin);
    this.log.move("plugins");
  }

  /** A card's status has no sequence number. */
  setPluginStatus(place: SlotPlace, status: keyof typeof pluginStatuses | number): void {
    this.existingPlugin(place).status = typeof status === "number" ? status : pluginStatuses[status];
  }

  /** Makes the commands for one card fail or go unanswered. With no fault, it mends the card. */
  failCommands(place: SlotPlace, fault?: Plugin["commandFault"]): void {
    this.existingPlugin(place).commandFault = fault;
  }

  /** The shelf is empty. */
  addShelf(place: ShelfPlace, type = USUAL_SHELF): Shelf {
    checkPlace(place);
    existing(this.tables.terminals, "terminal", [place.terminal]);
    const shelf = this.tables.shelves.put(newShelf(place, type, this.random));
    announceShelves(this, [shelf]);
    return shelf;
  }

  removeShelf({ terminal, shelf }: ShelfPlace): void {
    existing(this.tables.shelves, "shelf", [terminal, shelf]);
    const there = (place: ShelfPlace): boolean => place.terminal === terminal && place.shelf === shelf;
    if (removePlugins(this, there)) this.log.move("plugins");
    this.tables.shelves.remove(there);
    this.log.move("shelves");
  }

  renameTerminal(terminal: number, name: string): void {
    changeTerminal(this, terminal, { name });
  }

  /** Breaks or mends the link to a terminal's parent. The terminals behind it go with it. */
  setReachable(terminal: number, reachable: boolean): void {
    setReachable(this, terminal, reachable);
  }

  raiseAlarm(alarm: NewAlarm): Alarm {
    return raiseAlarm(this, alarm);
  }

  clearAlarm(alarm: Alarm): void {
    clearAlarm(this, alarm);
  }

  passingEvent(event: NewAlarm): Alarm {
    return passingEvent(this, event);
  }

  aco(): void {
    aco(this);
  }

  /** Takes a reading, milliseconds since 1970, or null for a clock that was never set. */
  setClock(time: WallClock | number | null): void {
    this.time.set(time);
    this.log.move("settings", Buffer.from([0, ...octetsOf(systemClock.encode(this.time.reading))]));
  }

  crossThreshold(
    data = cpuRecord("thresholdCrossing", { ...SICK_LINE, attribute: 2, threshold: 100, value: 137 }),
  ): void {
    this.log.move("thresholdCrossings", encode(thresholdCrossingRecord, { data }));
  }

  autonomousEvent(messageType = 0xbb, data = cpuRecord("autonomousEvent", { ...SICK_LINE, event: 1 })): void {
    this.log.move("autonomousEvents", encode(autonomousEventRecord, { messageType, data }));
  }

  /** A message from the agent's own software, which exists only as a trap. */
  softwareMessage(text: string): void {
    this.log.onTrap?.(traps.softwareMessage, [
      varbindOf(softwareMessage.time, SCALAR, encode(softwareMessageTime, this.time.show())),
      varbindOf(softwareMessage.type, SCALAR, Buffer.from([1, 0, 0, 0, 0])),
      varbindOf(softwareMessage.text, SCALAR, text),
    ]);
  }

  private existingPlugin(place: SlotPlace): Plugin {
    return existing(this.tables.plugins, "card", slotIndex(place));
  }
}
