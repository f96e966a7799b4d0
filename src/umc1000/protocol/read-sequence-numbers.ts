import { GatewayError } from "../../errors.ts";
import type { Agent } from "../../snmp/agent.ts";
import { readObjects, type Instance } from "../../snmp/objects.ts";
import { dumpedByteOrder } from "./byte-order.ts";
import { decode, encode } from "./codec.ts";
import type { RecordOf } from "./command.ts";
import { getAllSequenceNumbers } from "./commands/agent.ts";
import { alarmSequence, sequences, type SequenceName } from "./objects/sequences.ts";
import { runCommand } from "./transaction.ts";

export type SequenceNumbers = RecordOf<typeof getAllSequenceNumbers>;

const { record } = getAllSequenceNumbers;

/** Every sequence number, by the one command, in the byte order of the agent's dumps where they can tell it. */
export async function readSequenceNumbers(agent: Agent): Promise<SequenceNumbers[]> {
  const order = await dumpedByteOrder(agent);
  const records = await runCommand(agent, getAllSequenceNumbers, {}, order ?? "highFirst");
  return order ? records : Promise.all(records.map((highFirst) => likeOwnObjects(agent, highFirst)));
}

/** Most of the numbers are also INTEGERs of their own. Those may have moved on since, so the nearer reading wins. */
async function likeOwnObjects({ link }: Agent, highFirst: SequenceNumbers): Promise<SequenceNumbers> {
  const lowFirst = decode(record, encode(record, highFirst, { byteOrder: "highFirst" }), { byteOrder: "lowFirst" });
  const lows = instancesOf(lowFirst);
  const telling = instancesOf(highFirst)
    .map(({ number, ...instance }, at) => ({ ...instance, high: number, low: lows[at]?.number ?? number }))
    .filter(({ high, low }) => high !== low);
  const values = await readObjects(link, telling);
  const nearerLow = telling.flatMap(({ high, low }, at) => {
    const value = values[at];
    if (value instanceof GatewayError) throw value;
    return typeof value === "number" ? Math.abs(value - low) < Math.abs(value - high) : [];
  });
  return nearerLow.filter(Boolean).length > nearerLow.length / 2 ? lowFirst : highFirst;
}

function instancesOf({ alarms, ...others }: SequenceNumbers): (Instance<number> & { number: number })[] {
  return [
    ...alarms.map((number, at) => ({ object: alarmSequence, index: [at + 1], number })),
    ...Object.entries(others).flatMap(([name, number]) =>
      name in sequences ? { object: sequences[name as SequenceName], number } : [],
    ),
  ];
}
