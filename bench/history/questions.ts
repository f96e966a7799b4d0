// The history queries, each with its right answer. The round picks the system, card and day, so that few are alike.
import assert from "node:assert";
import { DAY_MS, PERIOD_MS, PERIODS_A_DAY, PORTS } from "./past.ts";

const PAGE = 100;
const WORST = 20;
const iso = (at) => (at === null ? null : new Date(at).toISOString());
const rangeOf = ({ from, to }) => (from ? `from: "${iso(from)}", to: "${iso(to)}"` : "");
const systemIn = (past, round) => past.names[(round * 7) % past.names.length];
const startsFrom = (from, count) => Array.from({ length: count }, (_, at) => from + at * PERIOD_MS);

function dayIn(past, round) {
  const to = past.end - (round % 6) * DAY_MS;
  return { from: to - DAY_MS, to };
}

/** The newest page of those that match, out of the `count` that are spread evenly over the past. */
function pageOf(past, { count, to = past.end }, itemAt, matches) {
  const page = [];
  for (
    let index = Math.ceil((count * (to - past.start)) / (past.end - past.start)) - 1;
    index >= 0 && page.length < PAGE;
    index--
  ) {
    const item = itemAt(index);
    if (matches(item)) page.push(item);
  }
  assert.equal(page.length, PAGE, "Only full pages can be compared");
  return page;
}

export function week(past, round) {
  const { id, device, terminal, shelf, slot } = past.series[(round * 37) % past.series.length];
  const [port, from] = [PORTS[round % PORTS.length], past.end - 7 * DAY_MS];
  const place = `terminal: ${terminal}, shelf: ${shelf}, slot: ${slot}, port: ${port}`;
  const bins = startsFrom(from, 7 * PERIODS_A_DAY).map((start) => ({
    start: iso(start),
    erroredSeconds: past.erroredSeconds(id, port, start),
  }));
  return {
    query: `{ system(name: "${device}") { pmHistory(${place}, type: LINE_15_MIN, ${rangeOf({ from, to: past.end })}) { bins { start erroredSeconds } gaps { from } } } }`,
    data: { system: { pmHistory: { bins, gaps: [] } } },
  };
}

function events(past, { device, kind, from, to }) {
  const where = [device ? `devices: ["${device}"]` : "", kind ? `kinds: [${kind}]` : "", rangeOf({ from, to })];
  const matches = (event) =>
    event.device === (device ?? event.device) &&
    event.kind === (kind ?? event.kind) &&
    !(event.at < from || event.at >= to);
  const nodes = pageOf(past, { count: past.events, to }, (index) => past.event(index), matches).map(
    ({ device, at, kind }) => ({
      at: iso(at),
      device: { name: device },
      ...(kind === "ALARM_RAISED" && { alarm: { severity: "MINOR", description: "ADSL loss of link" } }),
    }),
  );
  return {
    query: `{ eventHistory(where: { ${where.join(" ")} }, first: ${PAGE}) { nodes { at device { name } ... on AlarmRaised { alarm { severity description } } } } }`,
    data: { eventHistory: { nodes } },
  };
}

function alarms(past, { devices, from, to = past.end }) {
  const matches = (alarm) =>
    (devices?.includes(alarm.device) ?? true) && alarm.at < to && (alarm.clearedAt ?? to) >= (from ?? 0);
  const nodes = pageOf(past, { count: past.alarms, to }, (index) => past.alarm(index), matches).map(
    ({ device, at, clearedAt }) => ({
      systemName: device,
      severity: "MINOR",
      firstSeenAt: iso(at),
      clearedAt: iso(clearedAt),
    }),
  );
  return {
    query: `{ alarmHistory(where: { ${devices ? `systems: ${JSON.stringify(devices)}` : ""} ${rangeOf({ from, to })} }, first: ${PAGE}) { nodes { systemName severity firstSeenAt clearedAt } } }`,
    data: { alarmHistory: { nodes } },
  };
}

export const filteredEvents = (past, round) =>
  events(past, { device: systemIn(past, round), kind: "ALARM_RAISED", ...dayIn(past, round) });

export const pages = {
  "100 events, by device, kind and day": filteredEvents,
  "100 events, by kind": (past) => events(past, { kind: "PROVISIONING_CHANGED" }),
  "100 events, with no filter": (past) => events(past, {}),
  "100 alarms, by system and day": (past, round) =>
    alarms(past, { devices: [systemIn(past, round)], ...dayIn(past, round) }),
  "100 alarms, by three systems": (past, round) =>
    alarms(past, { devices: [0, 1, 2].map((at) => systemIn(past, round + at)) }),
  "100 alarms, by day": (past, round) => alarms(past, dayIn(past, round)),
};

export function worstLines(past, round) {
  const day = dayIn(past, round);
  const starts = startsFrom(day.from, PERIODS_A_DAY);
  const lines = past.series.flatMap(({ id, device, slot }) =>
    PORTS.map((port) => {
      const total = starts.reduce((sum, start) => sum + past.erroredSeconds(id, port, start), 0);
      return { systemName: device, location: { slot }, port, total, bins: starts.length };
    }),
  );
  // The sort is stable, and each system's lines are in order already.
  lines.sort((a, b) => b.total - a.total || a.systemName.localeCompare(b.systemName));
  return {
    query: `{ worstLines(${rangeOf(day)}, first: ${WORST}) { systemName location { slot } port total bins } }`,
    data: { worstLines: lines.slice(0, WORST) },
  };
}

export function checkAnswer(text, question) {
  const { data, errors } = JSON.parse(text);
  assert.deepStrictEqual({ data, errors }, { data: question.data, errors: undefined });
}
