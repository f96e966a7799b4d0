// What an ADSL card keeps of a loop test. `test` is the test's `loopIndex`.
import { assumptions } from "../../umc/assumptions.ts";
import { dumpedByteOrder } from "../../umc/byte-order.ts";
import type { ByteOrder } from "../../umc/codec.ts";
import { raw } from "../../umc/object.ts";
import { CHARACTERISTICS_BLOCK, loopResult } from "../../umc/objects/diagnostics.ts";
import { loopStatusIn } from "../../umc/trap-contents.ts";
import { readTones, type ToneMeasurement } from "../../umc/read-tones.ts";
import type { MaybePromise } from "../../maybe-promise.ts";
import type { Subject } from "../cache/subject.ts";
import type { DeviceView } from "../device-view.ts";
import { readObject, UNTIL_RESTART } from "../objects.ts";

const rawResult = { ...loopResult, ...raw(loopResult.bytes) };

/** The record that the trap carries, in hex. Null while the card has no valid one. */
export async function loopSummaryOf(system: DeviceView, test: readonly number[]): Promise<string | null> {
  const bytes = await readObject(system, { object: rawResult, index: [...test, CHARACTERISTICS_BLOCK] });
  return bytes && loopStatusIn(bytes) === 0 ? bytes.toString("hex") : null;
}

const byteOrder: Subject<"loop", ByteOrder> = {
  id: () => "loopByteOrder",
  topic: () => "loopByteOrder",
  batch: 1,
  read: async (agent) => [(await dumpedByteOrder(agent)) ?? assumptions.dumpByteOrder],
};

/** That of the dumps. A test needs none, so where none can tell it is the usual one. */
export function loopByteOrderOf(system: DeviceView): MaybePromise<ByteOrder> {
  return system.read(byteOrder, "loop");
}

const tones: Subject<{ test: readonly number[]; measurement: ToneMeasurement }, number[]> = {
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
