// A change that is a SET of the UMC1000's own objects, proved by reading them back.
import { isDeepStrictEqual } from "node:util";
import type { Plan } from "../../changes/change.ts";
import { setRequest } from "../../changes/set-request.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { readUncached } from "../../fleet/uncached.ts";
import { instanceOf } from "../../snmp/objects.ts";
import type { MibObject } from "../protocol/object.ts";
import { bracketed } from "./requests.ts";

export interface Writable<T> {
  object: MibObject<T>;
  index?: readonly number[];
}

export interface Assignment<T> extends Writable<T> {
  value: T;
  /** The value is a credential, or may be. */
  secret?: boolean;
  /** Whether what a read gives shows the change. By default it must equal `value`. Null: no read can. */
  shownBy?: ((found: T | null) => boolean) | null;
}

/** Nothing for an input field that was not given. */
export function assign<T>(object: MibObject<T>, value: T | null | undefined, index?: number[]): Assignment<unknown>[] {
  return value == null ? [] : [{ object, index, value }];
}

export function planSet<T>(assignments: readonly Assignment<T>[], { restricted = true } = {}): Plan {
  const settings = assignments.map(({ object, index, value, secret }) => ({
    oid: instanceOf(object, index).oid,
    value: object.encode(value),
    secret,
  }));
  const isShown = async (system: DeviceView, { object, index, value, shownBy }: Assignment<T>): Promise<boolean> => {
    const found = await readUncached(system, { object, index });
    return shownBy ? shownBy(found) : isDeepStrictEqual(found, value);
  };
  const readable = assignments.every(({ shownBy }) => shownBy !== null);
  return {
    request: setRequest(restricted ? bracketed(settings) : settings),
    drops: assignments.map(({ object }) => object.name),
    readBack: readable
      ? async (system) => (await Promise.all(assignments.map((each) => isShown(system, each)))).every(Boolean)
      : undefined,
  };
}

/** The settings that an input gives, without their values, which may be credentials. */
export function namesIn(input: object): string {
  return Object.entries(input)
    .flatMap(([name, value]) => (value == null ? [] : name))
    .join(", ");
}
