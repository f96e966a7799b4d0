import type { Clock } from "../../../clock.ts";
import type { systemClock } from "../../protocol/objects/system.ts";
import { deviceSecondsOf, instantOf, wallClockAt, weekdayOf, type WallClock } from "../../protocol/wall-clock.ts";

/** The system's own clock, which need not be right, and the agent's uptime. */
export class DeviceClock {
  zoneOctet = 0;
  private offsetMs = 0;
  private neverSet = false;
  private bootedAt: number;

  constructor(
    private readonly clock: Clock,
    readonly timeZone: string,
    startUptime: number,
  ) {
    this.bootedAt = clock.now() - startUptime * 10;
  }

  /** In hundredths of a second. */
  get uptime(): number {
    return Math.floor((this.clock.now() - this.bootedAt) / 10) % 2 ** 32;
  }

  /** What the device takes the time to be, in milliseconds since 1970. */
  now(): number {
    return this.clock.now() + this.offsetMs;
  }

  /** The time as commands 18 and 19 count it. */
  get seconds(): number {
    return deviceSecondsOf(wallClockAt(this.now(), this.timeZone));
  }

  /** The value of umc1SystemDateTime. */
  get reading(): ReturnType<typeof systemClock.decode> {
    const shown = this.show();
    const weekday = this.neverSet ? 0 : weekdayOf(shown);
    return { zone: this.zoneOctet, ...shown, milliseconds: 0, weekday };
  }

  show(instant = this.now()): WallClock {
    const shown = wallClockAt(instant, this.timeZone);
    return this.neverSet ? { ...shown, year: 0, month: 0, day: 0 } : shown;
  }

  /** Takes a reading or milliseconds since 1970. Null, or an impossible date, leaves a clock that was never set. */
  set(time: WallClock | number | null): void {
    const instant = time === null || typeof time === "number" ? time : instantOf(time, this.timeZone, this.now());
    this.neverSet = instant === null;
    if (instant !== null) this.offsetMs = instant - this.clock.now();
  }

  reboot(): void {
    this.bootedAt = this.clock.now();
  }
}
