import { badData, GatewayError } from "../../errors.ts";
import type { Link } from "../../snmp/link.ts";
import { readOne } from "../../snmp/objects.ts";
import { firstTones, loopResult, TONE_BLOCK_BYTES, toneMeasurements, TONES } from "./objects/diagnostics.ts";

export type ToneMeasurement = keyof typeof toneMeasurements;

/** One octet for each tone. `test` is a loop test's `loopIndex`. The card chooses how many blocks each answer holds. */
export async function readTones(link: Link, test: readonly number[], measurement: ToneMeasurement): Promise<number[]> {
  const first = toneMeasurements[measurement];
  const tones: number[] = [];
  for (let block = 0; block < firstTones.length;) {
    const result = await readOne(link, { object: loopResult, index: [...test, first + block] });
    if (!result) throw new GatewayError("DEVICE_ERROR", "The card no longer holds the results of this test");
    const { start, end, status, data } = result;
    if (status !== 0) throw new GatewayError("DEVICE_ERROR", `The card has no valid results (status ${status})`);
    if (start !== first + block || end < start) throw badData("The card answered with other tones than were asked for");

    for (let at = 0; block <= end - first && block < firstTones.length; block++, at += TONE_BLOCK_BYTES) {
      const count = (firstTones[block + 1] ?? TONES) - tones.length;
      if (at + count > data.length) throw badData("The card's results end within a block of tones");
      tones.push(...data.subarray(at, at + count));
    }
  }
  return tones;
}
