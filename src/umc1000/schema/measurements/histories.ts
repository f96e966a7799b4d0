import { builder, type Ref } from "../../../graphql/builder.ts";
import { defineConnection, pageArguments } from "../../../graphql/connection.ts";
import { pageOf, pagingOf, type Order } from "../../../graphql/paging.ts";
import {
  autonomousEventOf,
  historyOf,
  thresholdCrossingOf,
  type HistoryEntry,
  type HistoryName,
} from "../../reads/measurements/histories.ts";
import { SystemRef } from "../refs.ts";
import { PlainRecordRef } from "./cpu-record.ts";

const NUMBER = "Its place in the agent's count, which starts again at a restart.";

const ThresholdCrossingRef = builder.objectRef<HistoryEntry>("ThresholdCrossingEntry").implement({
  description: "A performance counter passed its threshold.",
  fields: (t) => ({
    sequenceNumber: t.exposeInt("number", { description: NUMBER }),
    record: t.field({
      type: PlainRecordRef,
      nullable: true,
      description:
        "What the system said about it. Its `raw` lacks the version octet that starts `ThresholdCrossed.raw`.",
      resolve: thresholdCrossingOf,
    }),
  }),
});

const AutonomousEventRef = builder.objectRef<HistoryEntry>("AutonomousEventEntry").implement({
  description: "Something other than an alarm that the system reported by itself.",
  fields: (t) => ({
    sequenceNumber: t.exposeInt("number", { description: NUMBER }),
    messageType: t.int({
      nullable: true,
      description: "The system's code for the kind of event.",
      resolve: (entry) => autonomousEventOf(entry).messageType,
    }),
    record: t.field({
      type: PlainRecordRef,
      nullable: true,
      description: "What the system said about it. Its `raw` lacks the three octets that start `AutonomousEvent.raw`.",
      resolve: (entry) => autonomousEventOf(entry).record,
    }),
  }),
});

function defineHistory(name: HistoryName, entry: Ref<HistoryEntry>, what: string): void {
  const type = defineConnection(entry);
  const order: Order<HistoryEntry> = { name, key: ({ number }) => String(number).padStart(10, "0"), descending: true };
  builder.objectField(SystemRef, name, (t) =>
    t.field({
      type,
      nullable: true,
      description: `The ${what} that the agent still remembers, the highest number first.`,
      args: pageArguments,
      resolve: async (system, page) => pageOf(pagingOf(order, page), await historyOf(system, name)),
    }),
  );
}

defineHistory("thresholdCrossings", ThresholdCrossingRef, "threshold crossings");
defineHistory("autonomousEvents", AutonomousEventRef, "events other than alarms");
