import { IANAZone } from "luxon";
import { systemClock } from "../../clock.ts";
import { SetupError } from "../../errors.ts";
import { startAgent, type Address, type Agent, type AgentOptions } from "../../simulator/agent.ts";
import { treeOf, type ObjectTree } from "../../simulator/object-tree.ts";
import { Timers } from "../../simulator/timers.ts";
import type { Varbind } from "../../snmp/value.ts";
import { trapTypes } from "../protocol/codes.ts";
import { rebootAgent } from "../protocol/commands/agent.ts";
import { UMC1000 } from "../protocol/object.ts";
import { MAX_SHELVES, MAX_TERMINALS } from "../protocol/place.ts";
import { traps, type Trap } from "../protocol/traps.ts";
import { CommandTable, type Transaction } from "./commands/command-table.ts";
import { handlers } from "./commands/handlers.ts";
import { usualFirmware, type Firmware } from "./firmware.ts";
import { bringToLife } from "./model/lively.ts";
import { populate, type Size } from "./model/populate.ts";
import { System } from "./model/system.ts";
import { agentBranches } from "./objects/agent-branches.ts";

export interface SimulatorOptions extends Omit<AgentOptions, "maxMessageBytes">, Partial<Size> {
  /** sysName. By default, the name of terminal 1. */
  name?: string;
  timeZone?: string;
  /** Alarms come and go by themselves. */
  lively?: boolean;
  /** The version on which a card fails to start. */
  badImage?: string;
  firmware?: Partial<Firmware>;
  trapTarget?: Address | Address[];
}

/** A command that changed the system, or a SET with all of its varbinds. */
type Change = ({ type: "command" } & Transaction) | { type: "set"; varbinds: readonly Varbind[] };

/** How long a reboot waits for its answer to be collected. */
const REBOOT_MS = 2000;

export async function startSimulator(options: SimulatorOptions = {}): Promise<Simulator> {
  const simulator = new Simulator(options);
  await simulator.listen();
  return simulator;
}

class Simulator {
  readonly system: System;
  agent!: Agent;
  /** Each transaction that was opened, if `record` is set. */
  transactions: Transaction[] = [];
  /** Each change that a manager has made, if `record` is set. */
  changes: Change[] = [];
  /** How often one of the two objects that send a trap has been read. */
  dangerousReads = 0;
  trapTarget?: Address | Address[];
  loseTraps = false;
  private cancelReboot?: () => void;
  private readonly timers: Timers;
  private readonly commands: CommandTable;

  constructor(private readonly options: SimulatorOptions) {
    const { seed = 1, terminals = 6, shelves = 2, full = false, timeZone = "UTC", clock = systemClock } = options;
    checkCount("terminals", terminals, MAX_TERMINALS);
    checkCount("shelves", shelves, MAX_SHELVES);
    if (!IANAZone.create(timeZone).isValid) throw new SetupError(`"${timeZone}" is not a time zone`);
    const firmware = { ...usualFirmware, ...options.firmware };
    this.trapTarget = options.trapTarget;
    this.timers = new Timers(clock);
    this.system = new System({ seed, clock: this.timers, timeZone, firmware });
    this.system.badImage = options.badImage;
    populate(this.system, { terminals, shelves, full });
    this.system.log.reset(firmware.startSequence);
    this.commands = new CommandTable(this.system, handlers, {
      opened: (transaction) => void (options.record && this.transactions.push(transaction)),
      changed: (transaction) => {
        this.note({ type: "command", ...transaction });
        if (transaction.command === rebootAgent)
          this.cancelReboot ??= this.timers.after(REBOOT_MS, () => this.restart());
      },
      answered: ({ command }) => void (command === rebootAgent && this.restart()),
    });
  }

  get port(): number {
    return this.agent.port;
  }

  /** While this is set, another manager's rows follow those of each new transaction. */
  set otherManager(present: boolean) {
    this.commands.otherManager = present;
  }

  async listen(): Promise<void> {
    const { system, options } = this;
    this.agent = await startAgent(this.tree(), { ...options, maxMessageBytes: system.firmware.maxMessageBytes });
    system.log.onTrap = (trap, varbinds) => this.sendTrap(trap, varbinds);
    if (options.lively) bringToLife(system);
  }

  forgetTransactions(): void {
    this.commands.forget();
  }

  /** Restarts the agent. The equipment and its provisioning stay as they are. */
  restart(): void {
    this.cancelReboot?.();
    this.cancelReboot = undefined;
    this.commands.restart();
    this.system.time.reboot();
    this.system.log.reset(0);
    this.sendTrap("coldStart", []);
  }

  close(): Promise<void> {
    this.timers.cancelAll();
    return this.agent.close();
  }

  private tree(): ObjectTree {
    const { system } = this;
    const tree = treeOf([
      ...agentBranches(system, {
        name: this.options.name,
        onDangerousRead: () => this.dangerousReads++,
        setCommunity: (community) => (this.agent.community = community),
      }),
      ...(system.firmware.commandTable ? this.commands.branches() : []),
    ]);
    const set = (varbinds: readonly Varbind[]): void => {
      tree.set(varbinds);
      this.note({ type: "set", varbinds });
    };
    return { ...tree, set };
  }

  private note(change: Change): void {
    if (this.options.record) this.changes.push(change);
  }

  private sendTrap(trap: Trap | "coldStart", varbinds: Varbind[]): void {
    const { log, time, settings } = this.system;
    if (!(settings.trapTypes & trapTypeOf(trap))) return;
    log.trapsSent++;
    if (!this.trapTarget || this.loseTraps) return;
    const numbers = trap === "coldStart" ? { generic: 0, specific: 0 } : { generic: 6, specific: trap.number };
    const origin = { enterprise: UMC1000, agentAddress: "127.0.0.1", uptime: time.uptime };
    for (const to of [this.trapTarget].flat())
      this.agent.sendTrap({ type: "trapV1", ...origin, ...numbers, varbinds }, to);
  }
}

export type { Simulator };

function trapTypeOf(trap: Trap | "coldStart"): number {
  if (trap === "coldStart") return trapTypes.STANDARD;
  if (trap === traps.alarm) return trapTypes.ALARM;
  return trap === traps.softwareMessage ? trapTypes.DIAGNOSTIC : trapTypes.HIGH_LEVEL;
}

function checkCount(name: string, count: number, max: number): void {
  if (!Number.isInteger(count) || count < 1 || count > max) {
    throw new SetupError(`A simulated system's ${name} must be from 1 to ${max}, not ${count}`);
  }
}
