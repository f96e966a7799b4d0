import assert from "node:assert";
import { inBatches } from "../../src/store/database/tables.ts";
import { DAYS, PERIOD_MS, PERIODS_A_DAY, PORTS } from "./past.ts";
import { alarmRowOf, binRowOf, eventRowOf } from "./rows.ts";

const PERIODS = DAYS * PERIODS_A_DAY;

/** A period's share of `count` rows. */
function share(period, count, rowAt) {
  const [from, to] = [period, period + 1].map((edge) => Math.floor((edge * count) / PERIODS));
  return Array.from({ length: to - from }, (_, at) => rowAt(from + at));
}

async function insert(database, tables) {
  for (const [table, rows] of Object.entries(tables)) {
    for (const batch of inBatches(rows)) await database.insert(table, batch);
  }
}

/** Period by period with every index in place, as a gateway writes, so that the pages are as full and as scattered. */
export async function seed(database, past) {
  await database.load(async () => {
    await insert(database, {
      bin_series: past.series.map(({ id: _, ...place }) => ({ ...place, type: "LINE_15_MIN", forgotten: 0 })),
    });
    for (let period = 0; period < PERIODS; period++) {
      await insert(database, {
        events: share(period, past.events, (index) => eventRowOf(past, index)),
        alarms: share(period, past.alarms, (index) => alarmRowOf(past, index)),
        bins: past.series.map(({ id }) => binRowOf(past, id, past.start + period * PERIOD_MS)),
      });
    }
    await database.number(`update counters set value = ${past.events + 1} where name = 'events' returning value`);
  });
  const count = (table) => database.number(`select count(*) from ${table}`);
  assert.deepEqual(
    [(await count("bins")) * PORTS.length, await count("events where at is not null"), await count("alarms")],
    [past.bins, past.events, past.alarms],
  );
}
