import type { MaybePromise } from "../maybe-promise.ts";
import { readObjects, type Instance } from "../snmp/objects.ts";
import type { Subject } from "./cache/resource.ts";
import type { DeviceView } from "./device-view.ts";

const unkept: Subject<Instance<unknown>, unknown> = {
  id: ({ object, index = [] }) => `unkept/${object.name}.${index.join(".")}`,
  topic: ({ object }) => object.name,
  secret: true,
  batch: 64,
  read: ({ link }, keys) => readObjects(link, keys),
};

/** Like `readObject`, but no copy is used or left behind. */
export function readUnkept<T>(view: DeviceView, instance: Instance<T>): MaybePromise<T | null> {
  return view.read(unkept, instance) as MaybePromise<T | null>;
}
