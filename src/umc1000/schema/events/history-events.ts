import type { ShownEvent } from "../../../events/subscriptions.ts";
import { defineEvent, missedEventKinds } from "../../../graphql/event.ts";
import type { HistoryKind } from "../../events/kinds.ts";
import { autonomousEventOf, thresholdCrossingOf, type HistoryEntry } from "../../reads/measurements/histories.ts";
import { PlainRecordRef } from "../measurements/cpu-record.ts";

const histories: Record<HistoryKind, string> = {
  THRESHOLD_CROSSED: "A performance counter has passed its threshold.",
  AUTONOMOUS_EVENT: "The system's CPU has reported something that is no alarm.",
};

const entryOf = ({ view: system, number, raw }: ShownEvent<HistoryKind>): HistoryEntry => ({
  system,
  number,
  data: raw,
});

const NUMBER = "The agent's count of these since it started: the `sequenceNumber` in its history.";
const RECORD = "What the system said about it, as in the history.";

defineEvent("THRESHOLD_CROSSED", histories.THRESHOLD_CROSSED, (t) => ({
  number: t.exposeInt("number", { description: NUMBER }),
  raw: t.expose("raw", { type: "Hex", description: "The agent's whole row: a version octet, then `record.raw`." }),
  record: t.field({
    type: PlainRecordRef,
    nullable: true,
    description: RECORD,
    resolve: (event) => thresholdCrossingOf(entryOf(event)),
  }),
}));

defineEvent("AUTONOMOUS_EVENT", histories.AUTONOMOUS_EVENT, (t) => ({
  number: t.exposeInt("number", { description: NUMBER }),
  raw: t.expose("raw", {
    type: "Hex",
    description: "The agent's whole row: octets for the version, the message type and a length, then `record.raw`.",
  }),
  messageType: t.int({
    nullable: true,
    description: "The system's code for the kind of event.",
    resolve: (event) => autonomousEventOf(entryOf(event)).messageType,
  }),
  record: t.field({
    type: PlainRecordRef,
    nullable: true,
    description: RECORD,
    resolve: (event) => autonomousEventOf(entryOf(event)).record,
  }),
}));

Object.assign(missedEventKinds, histories);
