import type { DeviceView, Planner } from "../../fleet/device-view.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import { EVERY_TERMINAL, type TableResource } from "./tables.ts";
import { requireReach, statusRows, type Terminal } from "./terminals.ts";

/** The rows of a table that can be dumped whole or for one terminal, each time by the cheaper way. */
export class ByTerminal<Row extends { terminal: number }> implements Planner<number, Row[]> {
  private readonly groups = new WeakMap<Row[], Map<number, Row[]>>();

  /** Above this `share` of a system's terminals, one dump of all is cheaper than one of each. */
  constructor(
    private readonly resource: TableResource<Row>,
    private readonly share: number,
  ) {}

  id(terminal: number): string {
    return String(terminal);
  }

  all(system: DeviceView): MaybePromise<Row[]> {
    return system.read(this.resource, EVERY_TERMINAL);
  }

  of(system: DeviceView, terminal: number): MaybePromise<Row[]> {
    return this.peek(system, terminal) ?? system.plan(this, terminal);
  }

  /** Like `of`, but no rows is an error while the terminal is unreachable. It may have come back since they were read. */
  inReach(place: Terminal, what: string): MaybePromise<Row[]> {
    const read = (): MaybePromise<Row[]> => this.of(place.system, place.terminal);
    return andThen(read(), (rows) => (rows.length > 0 ? rows : requireReach(place, what).then(read)));
  }

  peek(system: DeviceView, terminal: number): Row[] | undefined {
    const whole = system.peek(this.resource, EVERY_TERMINAL);
    return whole ? this.part(whole.value, terminal) : system.peek(this.resource, terminal)?.value;
  }

  /** The whole table, unless that would take a dump. */
  allIfHeld(system: DeviceView): Promise<Row[] | undefined> {
    return system.readIfHeld(this.resource, EVERY_TERMINAL);
  }

  part(whole: Row[], terminal: number): Row[] {
    let groups = this.groups.get(whole);
    if (!groups) {
      this.groups.set(whole, (groups = new Map<number, Row[]>()));
      for (const row of whole) {
        const group = groups.get(row.terminal);
        if (group) group.push(row);
        else groups.set(row.terminal, [row]);
      }
    }
    return groups.get(terminal) ?? [];
  }

  async plan(system: DeviceView, terminals: readonly number[]): Promise<(Row[] | Error)[]> {
    const many = terminals.length > 1 && terminals.length > (await statusRows(system)).length * this.share;
    const whole = await (many ? this.all(system) : this.allIfHeld(system));
    return Promise.all(
      terminals.map(async (terminal) => {
        if (whole) return this.part(whole, terminal);
        return Promise.resolve(system.read(this.resource, terminal)).catch((error: Error) => error);
      }),
    );
  }
}
