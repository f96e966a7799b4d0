import { builder } from "../../../graphql/builder.ts";
import { pageArguments } from "../../../graphql/connection.ts";
import { defineEnum } from "../../../graphql/enums.ts";
import { pagingOf, sortedPageOf, type Order } from "../../../graphql/paging.ts";
import { alarmKey, raisedAt, severityOf, type Alarm, type Severity } from "../../reads/alarms.ts";
import { searchFleetAlarms } from "../../reads/fleet/alarms.ts";
import { alarmFilterFields } from "../alarms/alarm-lists.ts";
import { defineCounts, type Counted } from "../alarms/counts.ts";
import { AlarmRef } from "../refs.ts";
import { defineFleetConnection, fleetFilterFields, reportMissing } from "./missing.ts";

const leastSevereFirst: Severity[] = ["UNRECOGNIZED", "STATUS", "EVENT", "MINOR", "MAJOR", "CRITICAL"];

/** It stays the same for as long as the alarm stands. One with no usable time counts as the oldest. */
function timeKey(alarm: Alarm): string {
  return `${String(raisedAt(alarm) ?? 0).padStart(15, "0")}/${alarm.system.name}/${alarmKey(alarm)}`;
}

const orders = {
  SEVERITY: {
    name: "alarm by severity",
    key: (alarm) => `${leastSevereFirst.indexOf(severityOf(alarm))}/${timeKey(alarm)}`,
    descending: true,
  },
  NEWEST: { name: "alarm by time", key: timeKey, descending: true },
} satisfies Record<string, Order<Alarm>>;

const AlarmOrderRef = defineEnum<keyof typeof orders>("AlarmOrder", "How a list of many systems' alarms is sorted.", {
  SEVERITY: "The most severe first, then the newest.",
  NEWEST: "The newest first, by `raisedAt`. Those whose time is unknown come last.",
});

const FleetAlarmFilter = builder.inputType("FleetAlarmFilter", {
  description: "An alarm must match every part that is given.",
  fields: (t) => ({
    ...fleetFilterFields(t),
    ...alarmFilterFields(t),
    acknowledged: t.boolean({
      description: "Only those that someone has acknowledged, or with false that nobody has.",
    }),
  }),
});

const FleetAlarmConnection = defineFleetConnection<Alarm, Counted>(AlarmRef);
defineCounts(FleetAlarmConnection);

builder.queryField("alarms", (t) =>
  t.field({
    type: FleetAlarmConnection,
    nullable: true,
    description:
      "The standing alarms of all the caller's systems. While a part cannot be read, the rest comes with one error.",
    extensions: { cacheable: true },
    args: {
      where: t.arg({ type: FleetAlarmFilter, description: "Which alarms to give." }),
      orderBy: t.arg({ type: AlarmOrderRef, required: true, defaultValue: "SEVERITY", description: "Their order." }),
      ...pageArguments,
    },
    async resolve(_, args, context, info) {
      const paging = pagingOf<Alarm>(orders[args.orderBy], args);
      const { alarms, missing } = await searchFleetAlarms(context.reads, args.where ?? {});
      if (!args.where?.reachableOnly) reportMissing(missing, context, info);
      return { ...sortedPageOf(paging, alarms), all: alarms, missing };
    },
  }),
);
