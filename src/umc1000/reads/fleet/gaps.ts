// A list over many systems goes on without what cannot be read, and never without saying so.
import { GatewayError } from "../../../errors.ts";
import type { DeviceView } from "../../../fleet/device-view.ts";
import type { ReadContext } from "../../../fleet/read-context.ts";
import { asSystem } from "../system.ts";
import { outOfReach } from "../terminals.ts";

/** What a system counts as against `limits.listRows`, besides its own rows. */
const ROWS_A_SYSTEM = 10;

export interface Gap {
  systemName: string;
  /** Null for the whole system. */
  terminals: number[] | null;
  error: GatewayError;
}

/** By name. One that the caller may not see is like one that does not exist. */
export function systemsNamed(reads: ReadContext, names: readonly string[] | null | undefined): DeviceView[] {
  const views = reads.devices(names);
  reads.countListRows(ROWS_A_SYSTEM * (names ? new Set(names).size : views.length));
  return views.flatMap((view) => asSystem(view) ?? []);
}

/** What one system's part of a list lacks. `what` completes "so … cannot be read". */
export function gapsIn(system: DeviceView, part: { unreachable: number[] } | GatewayError, what: string): Gap[] {
  if (part instanceof GatewayError) return [{ systemName: system.name, terminals: null, error: part }];
  if (part.unreachable.length === 0) return [];
  const terminals = part.unreachable.toSorted((a, b) => a - b);
  return [{ systemName: system.name, terminals, error: outOfReach(system, terminals, what) }];
}
