import { builder } from "../../../graphql/builder.ts";
import type { TimeRange } from "../../../history/range.ts";
import { MAX_RANGE_DAYS, pmHistoryOf, type PmHistory } from "../../history/pm-history.ts";
import { checkPort } from "../../protocol/card-types.ts";
import { cardTypeOf } from "../../reads/card-types.ts";
import { PmBinRef, PmBinTypeRef } from "../measurements/pm-bins.ts";
import { PluginRef, SystemRef } from "../refs.ts";

const TimeRangeRef = builder.objectRef<TimeRange>("TimeRange").implement({
  description: "A stretch of time.",
  fields: (t) => ({
    from: t.expose("from", { type: "DateTime", description: "Its first moment." }),
    to: t.expose("to", { type: "DateTime", description: "The first moment after it." }),
  }),
});

const PmHistoryRef = builder.objectRef<PmHistory>("PmHistory").implement({
  description: "The bins that the gateway has collected from one slot.",
  fields: (t) => ({
    bins: t.expose("bins", {
      type: [PmBinRef],
      description: "Those that lie in the range, wholly or in part. Oldest first, then by port.",
    }),
    gaps: t.expose("gaps", {
      type: [TimeRangeRef],
      description:
        "The parts of the range in which a port that was asked for has no bin. They are unknown, not free of errors.",
    }),
  }),
});

const { quarterHours, days } = MAX_RANGE_DAYS;
const historyArguments = builder.args((t) => ({
  type: t.field({ type: PmBinTypeRef, required: true, description: "Which bins. The system must `collect` them." }),
  port: t.int({ description: "From 1, or an IMA card's group from 0. Without it, every port." }),
  from: t.field({
    type: "DateTime",
    required: true,
    description: `The start of the range, which spans at most ${quarterHours} days, or ${days} for daily bins.`,
  }),
  to: t.field({ type: "DateTime", description: "The first moment after the range. Without it, now." }),
}));

builder.objectField(SystemRef, "collectedBinTypes", (t) =>
  t.field({
    type: [PmBinTypeRef],
    description: "The types of bin that the gateway is configured to collect from it.",
    resolve: ({ config }) => config.collect,
  }),
);

builder.objectField(SystemRef, "pmHistory", (t) =>
  t.field({
    type: PmHistoryRef,
    nullable: true,
    description: "A slot's collected bins. It answers while the system is down, and after the card has gone.",
    args: {
      terminal: t.arg.int({ required: true, description: "The terminal's number." }),
      shelf: t.arg.int({ required: true, description: "The shelf's number." }),
      slot: t.arg.int({ required: true, description: "The slot's number." }),
      ...historyArguments,
    },
    resolve: (system, args) => pmHistoryOf(system, args, args),
  }),
);

builder.objectField(PluginRef, "pmHistory", (t) =>
  t.field({
    type: PmHistoryRef,
    nullable: true,
    description: "The collected bins of its slot, those of earlier cards too. Null for a card that keeps no such bins.",
    args: historyArguments,
    resolve(plugin, args) {
      const card = cardTypeOf(plugin.system, plugin.type);
      if (!card?.bins.includes(args.type)) return null;
      if (args.port != null) checkPort(card, args.port);
      return pmHistoryOf(plugin.system, plugin, args);
    },
  }),
);
