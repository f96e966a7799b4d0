import { builder, type InputBuilder } from "../../../graphql/builder.ts";
import { pageArguments } from "../../../graphql/connection.ts";
import type { Field } from "../../../graphql/mutation.ts";
import { pageOf, pagingOf, type Order } from "../../../graphql/paging.ts";
import { alarmKey, alarmsOf, alarmsOfPlugin, searchAlarms, type Alarm, type Severity } from "../../reads/alarms.ts";
import { definePartialConnection, REACHABLE_ONLY, reportGaps } from "../inventory/partial-list.ts";
import { AlarmRef, PluginRef, SystemRef, TerminalRef } from "../refs.ts";
import { SeverityRef } from "./alarm.ts";
import { defineCounts, type Counted } from "./counts.ts";

export function alarmFilterFields(t: InputBuilder): {
  severities: Field<Severity[] | null | undefined>;
  since: Field<number | null | undefined>;
} {
  return {
    severities: t.field({ type: [SeverityRef], description: "Only alarms of these severities." }),
    since: t.field({
      type: "DateTime",
      description: "Only alarms raised at or after this moment, and those whose time is unknown.",
    }),
  };
}

const AlarmFilter = builder.inputType("AlarmFilter", {
  description: "An alarm must match every part that is given.",
  fields: (t) => ({
    terminal: t.int({ description: "Only this terminal's alarms." }),
    ...alarmFilterFields(t),
    reachableOnly: t.boolean({ description: REACHABLE_ONLY }),
  }),
});

const AlarmConnection = definePartialConnection<Alarm, Counted>(AlarmRef);
defineCounts(AlarmConnection);
const newestFirst: Order<Alarm> = { name: "alarm", key: alarmKey, descending: true };

builder.objectField(SystemRef, "alarms", (t) =>
  t.field({
    type: AlarmConnection,
    nullable: true,
    description:
      "The standing alarms, newest first. While a terminal is unreachable, the others' come with an error that says so.",
    args: { where: t.arg({ type: AlarmFilter, description: "Which alarms to give." }), ...pageArguments },
    async resolve(system, args, context, info) {
      const paging = pagingOf(newestFirst, args);
      const { items, unreachable } = await searchAlarms(system, args.where ?? {});
      system.context.countListRows(Math.min(paging.first, items.length));
      if (!args.where?.reachableOnly) reportGaps({ system, unreachable }, "the alarms there", context, info);
      return { ...pageOf(paging, items), all: items, system, unreachable };
    },
  }),
);

builder.objectField(TerminalRef, "alarms", (t) =>
  t.field({
    type: [AlarmRef],
    nullable: true,
    description: "Its standing alarms, newest first. An error while it is unreachable.",
    resolve: alarmsOf,
  }),
);

builder.objectField(PluginRef, "alarms", (t) =>
  t.field({
    type: [AlarmRef],
    nullable: true,
    description: "The standing alarms of this card and its circuits, newest first.",
    resolve: alarmsOfPlugin,
  }),
);
