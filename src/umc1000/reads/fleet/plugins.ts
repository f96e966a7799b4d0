import { GatewayError } from "../../../errors.ts";
import type { DeviceView } from "../../../fleet/device-view.ts";
import type { ReadContext } from "../../../fleet/read-context.ts";
import { readEach } from "../../../fleet/side-by-side.ts";
import type { MaybePromise } from "../../../maybe-promise.ts";
import { compareArcs } from "../../../snmp/oid.ts";
import { slotIndex, type SlotPlace } from "../../protocol/place.ts";
import type { PluginRow } from "../../protocol/tables.ts";
import { cardTestOf } from "../card-tests.ts";
import { searchPlugins, type PluginFilter, type PluginSearch } from "../plugin-search.ts";
import { pluginOf, type Plugin } from "../plugins.ts";
import { gapsIn, systemsNamed, type Gap } from "./gaps.ts";

/** How many cards of a system are tested at once: from about one GET's worth, doubling up to one turn on the device. */
const FEWEST_TESTS = 32;
const MOST_TESTS = 512;
/** A page that the systems so far have not filled goes on with this many times as many. */
const WIDENING = 4;

interface FleetPluginFilter extends Omit<PluginFilter, "terminal" | "shelf"> {
  systems?: readonly string[] | null;
}

export interface FleetPluginQuestion {
  filter: FleetPluginFilter;
  after: { system: string; place: SlotPlace } | undefined;
  limit: number;
  /** Whether every card must be tested, for a count, or at least every system's list be read, for what is missing. */
  needs: { count: boolean; missing: boolean };
  testEach<T>(items: readonly T[], test: (item: T) => MaybePromise<boolean>): Promise<boolean[]>;
}

/** One pass through each system's cards is an ordinary request however large the fleet, so only further ones are counted. */
const searched = new WeakSet<DeviceView>();

/** A page of all systems' cards, by system and place. It reads no further than the question needs. */
export class FleetPluginSearch {
  /** At least `limit` of those after the cursor, if there are so many. */
  readonly found: Plugin[] = [];
  /** Of all matches, if that was needed. */
  count = 0;
  private readonly systems: DeviceView[];
  private readonly searches = new Map<DeviceView, PluginSearch | GatewayError>();

  constructor(
    reads: ReadContext,
    private readonly question: FleetPluginQuestion,
  ) {
    // A wrong filter is the caller's error, and no system's.
    cardTestOf(question.filter);
    this.systems = systemsNamed(reads, question.filter.systems);
  }

  /** Of the systems that were read. */
  get missing(): Gap[] {
    return this.systems.flatMap((system) => {
      const search = this.searches.get(system);
      return search ? gapsIn(system, search, "the cards there") : [];
    });
  }

  async run(): Promise<void> {
    const { after, limit, needs } = this.question;
    if (needs.count) return this.take(this.systems, Infinity);
    if (needs.missing) await this.readEach(this.systems, (system) => this.searchOf(system));
    const following = this.systems.filter(({ name }) => name >= (after?.system ?? ""));
    for (let at = 0, size = 1; at < following.length && this.found.length < limit; at += size, size *= WIDENING) {
      await this.take(following.slice(at, at + size), limit - this.found.length);
    }
  }

  private async take(systems: readonly DeviceView[], wanted: number): Promise<void> {
    const { limit, needs } = this.question;
    const parts = await this.readEach(systems, async (system) => {
      const { items, keeps } = await this.searchOf(system);
      const rows = needs.count ? items : this.pastCursor(system, items);
      return keeps ? this.passing(rows, keeps, wanted) : rows;
    });
    for (const [system, rows] of parts) {
      this.count += rows.length;
      const room = limit - this.found.length;
      if (room > 0)
        for (const row of this.pastCursor(system, rows).slice(0, room)) this.found.push(pluginOf(system, row));
    }
  }

  /** Leaves out, and notes, the systems that fail. */
  private async readEach<T>(
    systems: readonly DeviceView[],
    read: (system: DeviceView) => Promise<T>,
  ): Promise<[DeviceView, T][]> {
    const results = await readEach(systems, read);
    return results.flatMap(([system, result]): [DeviceView, T][] => {
      if (!(result instanceof GatewayError)) return [[system, result]];
      this.searches.set(system, result);
      return [];
    });
  }

  private async searchOf(system: DeviceView): Promise<PluginSearch> {
    const known = this.searches.get(system);
    if (known instanceof GatewayError) throw known;
    if (known) return known;
    const counted = searched.has(system);
    searched.add(system);
    const search = await searchPlugins(system, this.question.filter, counted);
    this.searches.set(system, search);
    return search;
  }

  private pastCursor({ name }: DeviceView, rows: PluginRow[]): PluginRow[] {
    const { after } = this.question;
    if (!after || name > after.system) return rows;
    return name < after.system ? [] : rows.filter((row) => compareArcs(slotIndex(row), slotIndex(after.place)) > 0);
  }

  private async passing(
    rows: PluginRow[],
    keeps: Required<PluginSearch>["keeps"],
    wanted: number,
  ): Promise<PluginRow[]> {
    const passed: PluginRow[] = [];
    for (let at = 0, size = Math.max(FEWEST_TESTS, wanted); at < rows.length && passed.length < wanted; size *= 2) {
      const some = rows.slice(at, (at += Math.min(size, MOST_TESTS)));
      const kept = await this.question.testEach(some, keeps);
      passed.push(...some.filter((_, index) => kept[index]));
    }
    return passed;
  }
}
