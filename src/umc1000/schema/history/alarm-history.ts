import { builder } from "../../../graphql/builder.ts";
import { defineConnection, pageArguments } from "../../../graphql/connection.ts";
import { placeFields, rangeFields } from "../../../graphql/filters.ts";
import { defineNode } from "../../../graphql/node.ts";
import { pageFrom, pagingOf, timeAndKeyIn, type Order } from "../../../graphql/paging.ts";
import type { AlarmRecord } from "../../../store/alarm.ts";
import type { SeenAlarm } from "../../events/kinds.ts";
import { findAlarmRecord, searchAlarmHistory } from "../../history/alarm-history.ts";
import type { Severity } from "../../reads/alarms.ts";
import { findSystem } from "../../reads/system.ts";
import { SeverityRef } from "../alarms/alarm.ts";
import { LocationRef } from "../inventory/location.ts";
import { AlarmRef } from "../refs.ts";
import { AcknowledgementRef } from "./acknowledgements.ts";

const AlarmRecordRef = builder.objectRef<AlarmRecord>("AlarmRecord");
const time = { type: "DateTime", nullable: true } as const;

defineNode(AlarmRecordRef, {
  description: "One alarm's life.",
  id: ({ id }) => id,
  load: ({ reads }, id) => findAlarmRecord(reads, id),
  fields: (t) => ({
    systemName: t.exposeString("device", { description: "The name of the system that reported it." }),
    location: t.expose("location", { type: LocationRef, nullable: true, description: "Where the fault was." }),
    severity: t.field({
      type: SeverityRef,
      description: "How much it mattered.",
      resolve: ({ severity }) => severity as Severity,
    }),
    description: t.exposeString("description", { nullable: true, description: "The agent's text for it." }),
    raisedAt: t.expose("raisedAt", { ...time, description: "By the system's own clock. Null if that was never set." }),
    firstSeenAt: t.expose("firstSeenAt", { type: "DateTime", description: "When the gateway first saw it." }),
    clearedAt: t.expose("clearedAt", {
      ...time,
      description: "When the gateway saw that it had gone. Null while it stands, or its terminal is out of reach.",
    }),
    polled: t.boolean({
      description:
        "Whether its system is still polled. If not, an alarm with no `clearedAt` may have cleared all the same.",
      resolve: ({ device }, _, { reads }) => reads.isPolled(device),
    }),
    acknowledgement: t.expose("acknowledgement", {
      type: AcknowledgementRef,
      nullable: true,
      description: "Null if nobody has acknowledged it.",
    }),
    alarm: t.field({
      type: AlarmRef,
      nullable: true,
      description:
        "The alarm as it was raised, with the `id` to acknowledge. Null once its system has left the configuration.",
      resolve({ device, row, firstSeenAt: seenAt }, _, { reads }) {
        const system = findSystem(reads, device);
        return system && { ...(row as SeenAlarm), system, seenAt };
      },
    }),
  }),
});

const AlarmHistoryFilter = builder.inputType("AlarmHistoryFilter", {
  description: "Which alarms to list. Each field that is given must match.",
  fields: (t) => ({
    systems: t.stringList({ description: "Only these systems', by name." }),
    ...placeFields(t, "Only those of"),
    severities: t.field({ type: [SeverityRef], description: "Only those of these severities." }),
    cleared: t.boolean({ description: "Only those that have cleared, or with false only those that stand." }),
    ...rangeFields(t, "Only those that were seen to stand"),
  }),
});

const AlarmRecordConnection = defineConnection(AlarmRecordRef, { counted: false });
const newestFirst: Order<AlarmRecord> = { name: "alarmRecord", key: ({ firstSeenAt, id }) => `${firstSeenAt}/${id}` };

builder.queryField("alarmHistory", (t) =>
  t.field({
    type: AlarmRecordConnection,
    nullable: true,
    description:
      "The alarms that stood at some time in the range, whether or not they have cleared, newest first. " +
      "It knows the systems that are polled, and asks no device.",
    args: { where: t.arg({ type: AlarmHistoryFilter, description: "Without it, all of them." }), ...pageArguments },
    async resolve(_, args, { reads }) {
      const paging = pagingOf(newestFirst, args);
      const page = { after: timeAndKeyIn(paging, /^[\da-f-]+$/), limit: paging.first + 1 };
      const found = await searchAlarmHistory(reads, { ...args.where, ...page });
      return pageFrom(paging, found, () => found.length);
    },
  }),
);
