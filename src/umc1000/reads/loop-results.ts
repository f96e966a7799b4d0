// What an ADSL card keeps of a loop test. `test` is the test's `loopIndex`.
import type { CachedResource } from "../../fleet/cache/resource.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { readObject, UNTIL_RESTART } from "../../fleet/objects.ts";
import type { MaybePromise } from "../../maybe-promise.ts";
import { assumptions } from "../protocol/assumptions.ts";
import { dumpedByteOrder } from "../protocol/byte-order.ts";
import type { ByteOrder } from "../protocol/codec.ts";
import { raw } from "../protocol/object.ts";
import { CHARACTERISTICS_BLOCK, loopResult } from "../protocol/objects/diagnostics.ts";
import { readTones, type ToneMeasurement } from "../protocol/read-tones.ts";
import { loopStatusIn } from "../protocol/trap-contents.ts";

const rawResult = { ...loopResult, ...raw(loopResult.bytes) };

/** The record that the trap carries, in hex. Null while the card has no valid one. */
export async function loopSummaryOf(system: DeviceView, test: readonly number[]): Promise<string | null> {
  const bytes = await readObject(system, { object: rawResult, index: [...test, CHARACTERISTICS_BLOCK] });
  return bytes && loopStatusIn(bytes) === 0 ? bytes.toString("hex") : null;
}

const byteOrder: CachedResource<"loop", ByteOrder> = {
  id: () => "loopByteOrder",
  topic: () => "loopByteOrder",
  batch: 1,
  read: async (agent) => [(await dumpedByteOrder(agent)) ?? assumptions.dumpByteOrder],
};

/** That of the dumps. A test needs none, so where none can tell it is the usual one. */
export function loopByteOrderOf(system: DeviceView): MaybePromise<ByteOrder> {
  return system.read(byteOrder, "loop");
}

const tones: CachedResource<{ test: readonly number[]; measurement: ToneMeasurement }, number[]> = {
  id: ({ test, measurement }) => `tones/${test.join(".")}/${measurement}`,
  topic: () => "tones",
  provedBy: () => UNTIL_RESTART,
  batch: 1,
  read: ({ link }, keys) => Promise.all(keys.map(({ test, measurement }) => readTones(link, test, measurement))),
};

export function tonesOf(
  system: DeviceView,
  test: readonly number[],
  measurement: ToneMeasurement,
): MaybePromise<number[]> {
  return system.read(tones, { test, measurement });
}
