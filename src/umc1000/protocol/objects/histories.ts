// Tables of what has happened, each indexed by the sequence number of the moment.
import { constant, counted, rawBytes, struct, u8 } from "../codec.ts";
import { defineObject, raw } from "../object.ts";

export const thresholdCrossing = defineObject("umc1SystemTCAHistoryTableChgData", "13.2.1.2", raw(32));
export const thresholdCrossingRecord = struct({ version: constant(1), data: rawBytes });

export const autonomousEvent = defineObject("umc1SystemAutonomousEventTableData", "1.21.2.1.2", raw(32));
export const autonomousEventRecord = struct({ version: constant(1), messageType: u8, data: counted() });
