// Counters are worked out from the time when they are read, so that an idle simulator does no work.
import { noise } from "../../../simulator/random.ts";
import { isDaily } from "../../protocol/bins.ts";
import type { BinType } from "../../protocol/commands/measurements.ts";
import { slotLabel } from "../../protocol/place.ts";
import { abilitiesOf } from "./hardware.ts";
import { DAY, lineOf, rhythm, rhythmBetween } from "./lines.ts";
import type { State } from "./state.ts";
import type { Plugin } from "./tables.ts";

export const QUARTER_HOUR = 900;

export interface BinCounts {
  codeViolations: number;
  erroredSeconds: number;
  severelyErroredSeconds: number;
  unavailableSeconds: number;
}

export type ClearScope = "CURRENT" | "CURRENT_DAY" | "ALL";

/** In the bins that start at `from` or later, nothing before `at` counts. */
interface Clearing {
  from: number;
  at: number;
}

interface Cleared {
  /** By `${kind} ${port}`. */
  bins: Map<string, Clearing[]>;
  /** By port. */
  cellsAt: Map<number, number>;
}

export class Counters {
  private readonly cleared = new WeakMap<Plugin, Cleared>();
  private readonly startedAt: number;
  private readonly startSeconds: number;

  constructor(private readonly system: Pick<State, "seed" | "clock" | "time">) {
    this.startedAt = system.clock.now();
    this.startSeconds = system.time.seconds;
  }

  /** The bin that holds `time`, in the device's seconds. PM attributes have bins of their own. */
  bin(plugin: Plugin, port: number, type: BinType, time: number, kind: "bins" | "attributes" = "bins"): BinCounts {
    const { seed, time: clock } = this.system;
    const length = isDaily(type) ? DAY : QUARTER_HOUR;
    const start = time - (time % length);
    const clearings = this.cleared.get(plugin)?.bins.get(`${kind} ${port}`) ?? [];
    const from = Math.max(start, ...clearings.filter((one) => one.from <= start).map(({ at }) => at));
    const seconds = Math.max(Math.min(start + length, clock.seconds) - from, 0);

    const luck = noise(seed, slotLabel(plugin), port, type, start);
    const sick = abilitiesOf(plugin.type)?.family === "adsl" && lineOf(seed, plugin, port).sick;
    const errored = seconds * rhythm(start + length / 2) * (sick ? 0.1 + luck / 5 : luck ** 6 / 300);
    return {
      codeViolations: Math.floor(errored) * (sick ? 37 : 2),
      erroredSeconds: Math.floor(errored),
      severelyErroredSeconds: Math.floor(errored / 12),
      unavailableSeconds: sick && luck > 0.8 ? Math.floor(errored / 5) : 0,
    };
  }

  clearBins(plugin: Plugin, port: number, scope: ClearScope, kind: "bins" | "attributes" = "bins"): void {
    const at = this.system.time.seconds;
    const from = { CURRENT: at - (at % QUARTER_HOUR), CURRENT_DAY: at - (at % DAY), ALL: 0 }[scope];
    const { bins } = this.clearedOf(plugin);
    const key = `${kind} ${port}`;
    bins.set(key, [...(bins.get(key) ?? []).filter((one) => one.from < from), { from, at }]);
  }

  cells(plugin: Plugin, port: number, direction: "receive" | "transmit"): { cells: number; discardedCells: number } {
    const { seed } = this.system;
    const luck = noise(seed, slotLabel(plugin), port, direction);
    const clearedAt = this.cleared.get(plugin)?.cellsAt.get(port);
    const busiest = slotLabel(plugin) === "1-1-1" && direction === "receive";
    const before = clearedAt !== undefined ? 0 : busiest ? 4_000_000_123 : Math.floor(luck * 900_000_000);
    const cells = before + Math.floor((50 + luck * 200) * rhythmBetween(clearedAt ?? this.startSeconds, this.seconds));
    const discarded = Math.floor(cells / (lineOf(seed, plugin, port).sick ? 400 : 5_000_000));
    return { cells: cells % 2 ** 32, discardedCells: discarded % 2 ** 32 };
  }

  clearCells(plugin: Plugin, port: number): void {
    this.clearedOf(plugin).cellsAt.set(port, this.seconds);
  }

  /** Like the device's seconds, but it does not jump when the clock is set. */
  private get seconds(): number {
    return this.startSeconds + Math.floor((this.system.clock.now() - this.startedAt) / 1000);
  }

  private clearedOf(plugin: Plugin): Cleared {
    const cleared = this.cleared.get(plugin) ?? { bins: new Map(), cellsAt: new Map() };
    this.cleared.set(plugin, cleared);
    return cleared;
  }
}
