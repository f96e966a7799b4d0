import { setImmediate } from "node:timers/promises";
import { asValue, type GatewayError } from "../errors.ts";
import type { MaybePromise } from "../maybe-promise.ts";
import type { DeviceView } from "./device-view.ts";

/** Reads each device, `limits.devicesAtOnce` at a time. One that fails gives its error in place of its value. */
export async function readEach<T>(
  views: readonly DeviceView[],
  read: (view: DeviceView) => MaybePromise<T>,
): Promise<[DeviceView, T | GatewayError][]> {
  const results = new Array<[DeviceView, T | GatewayError]>(views.length);
  const waiting = views.entries();
  async function readInTurn(): Promise<void> {
    for (const [at, view] of waiting) {
      const refusal = view.context.refusal();
      if (refusal) throw refusal;
      try {
        results[at] = [view, await read(view)];
      } catch (error) {
        results[at] = [view, asValue(error)];
      }
      // With every copy at hand nothing would ever wait, and a large fleet would hold up all other requests.
      await setImmediate();
    }
  }
  await Promise.all(views.slice(0, views[0]?.context.limits.devicesAtOnce).map(readInTurn));
  return results;
}
