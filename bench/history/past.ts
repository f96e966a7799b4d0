// What has happened to a fleet. It is all a function of position, so that answers can be checked without the database.
export const DAY_MS = 86_400_000;
export const PERIOD_MS = 900_000;
export const PERIODS_A_DAY = DAY_MS / PERIOD_MS;
export const DAYS = 8;
export const CARDS = 22;
export const PORTS = [1, 2, 3, 4, 5, 6];
const EVENTS_A_SYSTEM = 10_000;

function hash(value) {
  const mixed = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  return Math.imul(mixed ^ (mixed >>> 16), 0x45d9f3b) >>> 8;
}

/** Of a system's nth event. */
function kindOf(nth) {
  if (nth % 2000 === 19) return "AGENT_RESTARTED";
  if (nth % 20 === 18) return "TERMINAL_STATUS_CHANGED";
  if (nth % 20 === 19) return "PROVISIONING_CHANGED";
  return nth % 2 ? "ALARM_CLEARED" : "ALARM_RAISED";
}

/** Of a system's nth alarm. Most clear within minutes, one in 100 after two days, and one in 500 never. */
function lifeMsOf(nth) {
  if (nth % 500 === 7) return Infinity;
  return nth % 100 === 3 ? 2 * DAY_MS : 30_000 * (1 + (nth % 20));
}

export class Past {
  constructor(systems, now) {
    this.names = Array.from({ length: systems }, (_, at) => `s${at}`);
    this.end = Math.floor(now / PERIOD_MS) * PERIOD_MS;
    this.start = this.end - DAYS * DAY_MS;
    this.series = this.names
      .flatMap((device) => Array.from({ length: CARDS }, (_, at) => ({ device, terminal: 2, shelf: 1, slot: at + 1 })))
      .map((place, at) => ({ id: at + 1, ...place }));
    this.bins = this.series.length * PORTS.length * DAYS * PERIODS_A_DAY;
    this.events = systems * EVENTS_A_SYSTEM;
    this.alarms = this.events / 2;
  }

  /** Seven bins in eight are clean. */
  erroredSeconds(series, port, start) {
    const noise = hash(hash(series * 8 + port) + (start - this.start) / PERIOD_MS);
    return noise % 8 === 0 ? (noise >>> 3) % 900 : 0;
  }

  /** Oldest first, evenly over the days, with the systems taking turns. */
  event(index) {
    const { device, at } = this.turn(index, this.events);
    return { device, at, kind: kindOf(Math.floor(index / this.names.length)) };
  }

  alarm(index) {
    const { device, at } = this.turn(index, this.alarms);
    const clearedAt = at + lifeMsOf(Math.floor(index / this.names.length));
    return { device, at, clearedAt: clearedAt < this.end ? clearedAt : null };
  }

  turn(index, count) {
    const at = this.start + Math.floor((index * DAYS * DAY_MS) / count);
    return { device: this.names[index % this.names.length], at };
  }
}
