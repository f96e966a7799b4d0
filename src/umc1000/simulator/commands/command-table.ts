// The command and response tables: a GET opens a transaction, and GETNEXTs collect its fragments.
import { GatewayError, orError } from "../../../errors.ts";
import { Refusal, type Branch } from "../../../simulator/object-tree.ts";
import type { Value } from "../../../snmp/value.ts";
import { decode, encode } from "../../protocol/codec.ts";
import { responseData, transactionNumber, type Command, type Effect } from "../../protocol/command.ts";
import { packFragments } from "../../protocol/fragment.ts";
import type { System } from "../model/system.ts";
import { keyed, stringIn } from "../objects/branches.ts";
import { Declined, type Handler } from "./handler.ts";

export interface Transaction {
  id: number;
  command: Command<Effect, unknown, unknown>;
  effect: Effect;
  argument: unknown;
  octets: Buffer;
}

export interface CommandListener {
  opened(transaction: Transaction): void;
  /** The command has changed the system. */
  changed(transaction: Transaction): void;
  /** A fragment of the response is on its way. */
  answered(transaction: Transaction): void;
}

interface Open {
  transaction?: Transaction;
  run(): Buffer[];
  fragments?: Buffer[];
  /** The lowest fragment that can still be read. */
  oldest: number;
}

const MAX_OPEN = 64;
/** Rows that would pass for a card, a link or a status if they were taken for ours. */
const FOREIGN = packFragments([Buffer.from([33, 8, 22, 0, 0x1b, 1, 1, 1, 1])]);

export class CommandTable {
  /** While this is set, another manager's rows follow those of each new transaction. */
  otherManager = false;
  private readonly open = new Map<number, Open>();
  private lastId = 0;

  constructor(
    private readonly system: System,
    private readonly handlers: readonly Handler[],
    private readonly listener: CommandListener,
  ) {}

  branches(): Branch[] {
    const responses: Branch = {
      oid: responseData.oid,
      get: ([id = 0, number = 0, ...more]) => (more.length === 0 ? this.fragment(id, number)?.value : undefined),
      next: (index) => this.next(index),
    };
    return [keyed(transactionNumber, (index) => this.begin(index)), responses];
  }

  forget(): void {
    this.open.clear();
  }

  restart(): void {
    this.forget();
    this.lastId = 0;
  }

  private begin([commandId, ...index]: number[]): number | undefined {
    const octets = stringIn(index);
    const forms = this.handlers.filter(({ command }) => command.id === commandId);
    if (!octets || forms.length === 0) return undefined;
    for (const handler of forms) {
      const { command } = handler;
      const argument = orError(() => decode(command.argument, octets));
      if (argument instanceof GatewayError) continue;

      const transaction = { id: ++this.lastId, command, effect: command.effect, argument, octets };
      const open: Open = { transaction, run: () => this.run(handler, transaction), oldest: 1 };
      this.listener.opened(transaction);
      if (this.system.firmware.runsAt === "get") open.fragments = open.run();
      this.keep(transaction.id, open);
      if (this.otherManager) this.keep(++this.lastId, { run: () => FOREIGN, fragments: FOREIGN, oldest: 1 });
      return transaction.id;
    }
    throw new Refusal("genErr");
  }

  private run(handler: Handler, transaction: Transaction): Buffer[] {
    try {
      const records = handler.run(this.system, transaction.argument);
      if (transaction.effect === "change") this.listener.changed(transaction);
      const { byteOrder } = this.system.firmware;
      return packFragments(records.map((record) => encode(handler.command.record, record, { byteOrder })));
    } catch (error) {
      if (error instanceof Declined) return packFragments(error.records);
      throw error;
    }
  }

  private keep(id: number, open: Open): void {
    this.open.set(id, open);
    if (this.open.size > MAX_OPEN) this.open.delete(Math.min(...this.open.keys()));
  }

  private fragment(id: number, number: number): { index: number[]; value: Value } | undefined {
    const open = this.open.get(id);
    const data = open && number >= open.oldest ? open.fragments?.[number - 1] : undefined;
    return data && { index: [id, number], value: responseData.encode(data) };
  }

  private next([id = 0, after = 0]: number[]): ReturnType<CommandTable["fragment"]> {
    const own = this.open.get(id);
    if (own) {
      own.fragments ??= own.run();
      own.oldest = Math.max(after + 1, own.oldest);
      const row = this.fragment(id, own.oldest);
      if (row && own.transaction) this.listener.answered(own.transaction);
      if (row) return row;
      this.open.delete(id);
    }
    for (const [other, { oldest }] of this.open) {
      const row = other > id ? this.fragment(other, oldest) : undefined;
      if (row) return row;
    }
    const endsHere = id > 0 && this.system.firmware.endOfTransaction === "noSuchName";
    return endsHere ? { index: [], value: { type: "endOfMibView" } } : undefined;
  }
}
