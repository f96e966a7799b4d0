import type { MaybePromise } from "../maybe-promise.ts";
import { readObjects, type Instance } from "../snmp/objects.ts";
import type { CachedResource } from "./cache/resource.ts";
import type { DeviceView } from "./device-view.ts";
import { cellId } from "./objects.ts";

const uncached: CachedResource<Instance<unknown>, unknown> = {
  id: (instance) => `uncached/${cellId(instance)}`,
  topic: ({ object }) => object.name,
  secret: true,
  batch: 64,
  read: ({ link }, keys) => readObjects(link, keys),
};

/** Like `readObject`, but no copy is used or left behind. */
export function readUncached<T>(view: DeviceView, instance: Instance<T>): MaybePromise<T | null> {
  return view.read(uncached, instance) as MaybePromise<T | null>;
}
