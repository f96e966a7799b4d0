import { sql } from "kysely";
import type { Database } from "./database.ts";
import { oneOf } from "./filters.ts";
import { inBatches, type Tables } from "./tables.ts";

/** One type of bin, from whichever card has been in one slot. */
export type Series = Omit<Tables["bin_series"], "id"> & { id: number };
export type SeriesKey = Omit<Series, "id" | "forgotten">;
type Slot = Pick<Series, "terminal" | "shelf" | "slot">;

export interface StoredBins {
  series: number;
  start: number;
  records: Buffer;
}

/** By the bins' starts. It includes `from` and excludes `to`. */
export interface Starts {
  from: number;
  to: number;
}

/** SQLite gives an ArrayBuffer. */
export const asBuffer = (bytes: Uint8Array): Buffer => (Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes));

/** The PM bins that have been collected, raw. What is in `records` is the family's affair. */
export class CollectedBins {
  constructor(private readonly database: Database) {}

  /** The series of each of these few slots, in their order. Those that are new are added. */
  async register(device: string, type: string, slots: readonly Slot[]): Promise<Series[]> {
    const terminals = [...new Set(slots.map(({ terminal }) => terminal))];
    const find = async (): Promise<(Series | undefined)[]> => {
      const rows = await this.database.read((db) =>
        db
          .selectFrom("bin_series")
          .selectAll()
          .where((row) => row.and({ device, type }))
          .where("terminal", "in", terminals)
          .execute(),
      );
      const bySlot = new Map(rows.map((series) => [labelOf(series), series]));
      return slots.map((slot) => bySlot.get(labelOf(slot)));
    };
    const known = await find();
    const rows = slots
      .filter((_, at) => !known[at])
      .map(({ terminal, shelf, slot }) => ({ device, type, terminal, shelf, slot, forgotten: 0 }));
    if (rows.length === 0) return known as Series[];
    await this.database.write((tx) =>
      tx
        .insertInto("bin_series")
        .values(rows)
        .onConflict((conflict) => conflict.doNothing())
        .execute(),
    );
    return (await find()) as Series[];
  }

  /** The starts that each of these series has a row for. */
  async startsIn(series: readonly number[], { from, to }: Starts): Promise<Map<number, Set<number>>> {
    const held = new Map(series.map((id) => [id, new Set<number>()]));
    for (const batch of inBatches(series)) {
      const rows = await this.database.read((db) =>
        db
          .selectFrom("bins")
          .select(["series", sql<string>`string_agg(cast(start as text), ' ')`.as("starts")])
          .where((row) => row.and([row("series", "in", batch), row("start", ">=", from), row("start", "<", to)]))
          .groupBy("series")
          .execute(),
      );
      for (const { series, starts } of rows) held.set(series, new Set(starts.split(" ").map(Number)));
    }
    return held;
  }

  /** `forgotten` are the bins that their cards no longer had. A row that is there already stays as it is. */
  add(bins: readonly StoredBins[], forgotten: readonly Omit<StoredBins, "records">[] = []): Promise<void> {
    return this.database.write(async (tx) => {
      for (const batch of inBatches(bins)) {
        await tx
          .insertInto("bins")
          .values(batch)
          .onConflict((conflict) => conflict.doNothing())
          .execute();
      }
      for (const { series, start } of forgotten) {
        await tx.updateTable("bin_series").set({ forgotten: start }).where("id", "=", series).execute();
      }
    });
  }

  /** Oldest first. */
  async read(key: SeriesKey, { from, to }: Starts): Promise<Omit<StoredBins, "series">[]> {
    const rows = await this.database.search((db) =>
      db
        .selectFrom("bins")
        .select(["start", "records"])
        .where(
          "series",
          "=",
          db
            .selectFrom("bin_series")
            .select("id")
            .where((row) => row.and(key)),
        )
        .where((row) => row("start", ">=", from).and("start", "<", to))
        .orderBy("start")
        .execute(),
    );
    return rows.map(({ start, records }) => ({ start, records: asBuffer(records) }));
  }

  seriesOf(devices: readonly string[], type: string): Promise<Series[]> {
    return this.database.search((db) =>
      db
        .selectFrom("bin_series")
        .selectAll()
        .where((row) => row.and([...oneOf("device", devices), row("type", "=", type)]))
        .execute(),
    );
  }

  /** Each series' rows, end to end and in no order. One long value costs far less to fetch than many short ones. */
  async joined(series: readonly number[], { from, to }: Starts): Promise<Map<number, Buffer>> {
    const bytes = sql.raw(this.database.engine.dialect.bytes);
    const rows = await this.database.search((db) =>
      db
        .selectFrom("bin_series")
        .select((outer) => [
          "id",
          // As a subquery it goes by the index, whatever the planner makes of the sizes.
          outer
            .selectFrom("bins")
            .select(sql<Uint8Array | null>`cast(string_agg(records, '') as ${bytes})`.as("records"))
            .whereRef("series", "=", "bin_series.id")
            .where((row) => row("start", ">=", from).and("start", "<", to))
            .as("records"),
        ])
        .where("id", "in", series)
        .execute(),
    );
    return new Map(rows.flatMap(({ id, records }) => (records ? [[id, asBuffer(records)]] : [])));
  }

  /** When each device's next bins will be overdue, or only this one's. */
  async dueTimes(device?: string): Promise<Map<string, number>> {
    const wanted = oneOf("device", device === undefined ? undefined : [device]);
    const rows = await this.database.read((db) =>
      db
        .selectFrom("collections")
        .selectAll()
        .where((row) => row.and(wanted))
        .execute(),
    );
    return new Map(rows.map(({ device, due_at }) => [device, due_at]));
  }

  async setDueTime(device: string, dueAt: number): Promise<void> {
    const due_at = Math.floor(dueAt);
    await this.database.write((tx) =>
      tx
        .insertInto("collections")
        .values({ device, due_at })
        .onConflict((conflict) => conflict.column("device").doUpdateSet({ due_at }))
        .execute(),
    );
  }
}

const labelOf = ({ terminal, shelf, slot }: Slot): string => `${terminal}-${shelf}-${slot}`;
