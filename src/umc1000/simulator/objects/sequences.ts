import type { Branch } from "../../../simulator/object-tree.ts";
import { SCALAR } from "../../../snmp/objects.ts";
import { encode } from "../../protocol/codec.ts";
import { getAllSequenceNumbers } from "../../protocol/commands/agent.ts";
import { defineObject, integer } from "../../protocol/object.ts";
import { sequences } from "../../protocol/objects/sequences.ts";
import { allSequenceNumbers, traps } from "../../protocol/traps.ts";
import { historyColumnOf, sequenceNames, varbindOf } from "../model/change-log.ts";
import type { System } from "../model/system.ts";
import { column, indexColumns, scalar } from "./branches.ts";

const trapTrigger = defineObject("umc1TriggerTrapAllSeqNumbers", "12", integer);

/** Sends the trap that holds every sequence number, and gives its octets. */
export function sendAllSequenceNumbers({ log, firmware: { byteOrder } }: System): Buffer {
  const octets = encode(getAllSequenceNumbers.record, log.all(), { byteOrder });
  log.onTrap?.(traps.allSequenceNumbers, [varbindOf(allSequenceNumbers, SCALAR, octets)]);
  return octets;
}

export function sequenceBranches(system: System, onDangerousRead: () => void): Branch[] {
  const { log, firmware } = system;
  const dangerousRead = (): Buffer => {
    onDangerousRead();
    return sendAllSequenceNumbers(system);
  };
  const present = sequenceNames.filter((name) => !firmware.missingSequences.includes(name));
  const histories = present.flatMap((name) => {
    const [object, rows] = [historyColumnOf(name), log.histories[name]];
    return object ? [...indexColumns(object, rows, 1), column(object, rows, ({ data }) => data)] : [];
  });
  return [
    ...present.map((name) => scalar(sequences[name], () => log.numbers[name])),
    ...histories,
    scalar(allSequenceNumbers, dangerousRead),
    scalar(trapTrigger, () => (dangerousRead(), 0)),
  ];
}
