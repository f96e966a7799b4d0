// The past as the rows that a gateway would have written. The records have the form and size of the simulator's.
import { eventOf } from "../../src/events/event.ts";
import { LASTING_MS, newAlarmRow } from "../../src/store/database/alarm-rows.ts";
import { eventRow } from "../../src/store/database/event-rows.ts";
import { encodeBinRow, scanBinRows } from "../../src/umc1000/protocol/bin-row.ts";
import { PORTS } from "./past.ts";

const ADSL = 0x7f;
const hex = (value, octets) => value.toString(16).padStart(2 * octets, "0");

const RECORD_OCTETS = 21;
const CLEAN_ROW = encodeBinRow({
  pluginType: ADSL,
  ports: PORTS.length,
  readAt: Date.now(),
  mark: 0xb664e18f,
  records: new Map(PORTS.map((port) => [port, hex(port, 1).padEnd(2 * RECORD_OCTETS, "0")])),
});

/** It fills in a copy of one row, by layouts/simulator.yml, since encoding each would take most of the run. */
export function binRowOf(past, series, start) {
  const records = Buffer.from(CLEAN_ROW);
  scanBinRows(records, (_, port, offset) => {
    const errored = past.erroredSeconds(series, port, start);
    records.writeUInt32BE(start / 1000, offset + 1);
    records.writeUInt32BE(3 * errored, offset + 5);
    records.writeUInt32BE(errored, offset + 9);
    records.writeUInt32BE(errored >> 3, offset + 13);
  });
  return { series, start, records };
}

function seenAlarm(at) {
  const time = new Date(at);
  const parts = [
    time.getUTCMonth() + 1,
    time.getUTCDate(),
    time.getUTCHours(),
    time.getUTCMinutes(),
    time.getUTCSeconds(),
  ];
  const occurrence = `${hex(time.getUTCFullYear(), 2)}${parts.map((part) => hex(part, 1)).join("")}00`;
  return {
    terminal: 2,
    index: [8, 248, 21, 243, 231, 232, 239, 231, 255],
    occurrence,
    details: `0101230103007f000000000402010403${occurrence}0a456c6d2053747265657400`,
    tl1: '"RST1-1-4-3:MN,LOL,NSA,12-24,23-16-24:\\"ADSL loss of link\\""',
    description: "ADSL loss of link",
  };
}

const payloads = {
  ALARM_RAISED: (at) => ({ alarm: seenAlarm(at) }),
  ALARM_CLEARED: (at) => ({ alarm: seenAlarm(at) }),
  TERMINAL_STATUS_CHANGED: () => ({ terminal: 2, from: 1, to: 2 }),
  PROVISIONING_CHANGED: () => ({ table: "crossConnects" }),
  AGENT_RESTARTED: () => ({}),
};

/** The log's first row, which has no event, has position 1. */
export function eventRowOf(past, index) {
  const { device, at, kind } = past.event(index);
  return eventRow(index + 2, hex(at, 6), eventOf(device, at, { kind, ...payloads[kind](at) }));
}

export function alarmRowOf(past, index) {
  const { device, at, clearedAt } = past.alarm(index);
  const row = seenAlarm(at);
  const location = { terminal: 2, shelf: 1, slot: 4, circuit: 3 };
  const { terminal, description } = row;
  const sighting = {
    key: `${row.occurrence}-002`,
    terminal,
    location,
    severity: "MINOR",
    description,
    raisedAt: at,
    row,
  };
  const lasting = clearedAt === null || clearedAt - at >= LASTING_MS;
  return Object.assign(newAlarmRow(device, sighting, at), { cleared_at: clearedAt, lasting: Number(lasting) });
}
