import { checkRange } from "../../../errors.ts";
import { builder } from "../../../graphql/builder.ts";
import { addCaveat } from "../../../graphql/context.ts";
import { DEFAULT_PAGE, MAX_PAGE } from "../../../graphql/paging.ts";
import type { LineTotal } from "../../history/line-totals.ts";
import { MAX_RANGE_DAYS } from "../../history/pm-history.ts";
import { worstLines } from "../../history/worst-lines.ts";
import { LocationRef } from "../inventory/location.ts";
import { counts } from "../measurements/pm-bins.ts";

const PmCounterRef = builder.enumType("PmCounter", {
  description: "One of a bin's counts.",
  values: {
    CODE_VIOLATIONS: { value: "codeViolations", description: counts.codeViolations[1] },
    ERRORED_SECONDS: { value: "erroredSeconds", description: counts.erroredSeconds[1] },
    SEVERELY_ERRORED_SECONDS: { value: "severelyErroredSeconds", description: counts.severelyErroredSeconds[1] },
    UNAVAILABLE_SECONDS: { value: "unavailableSeconds", description: counts.unavailableSeconds[1] },
  } as const,
});

const LineTotalRef = builder.objectRef<LineTotal>("LineTotal").implement({
  description: "The sum of one counter over one port's collected bins.",
  fields: (t) => ({
    systemName: t.exposeString("systemName", { description: "The name of the port's system." }),
    location: t.expose("location", { type: LocationRef, description: "The slot of the port's card." }),
    port: t.exposeInt("port", { description: "The port, or an IMA card's group." }),
    total: t.expose("total", { type: "SafeInt", description: "The sum." }),
    bins: t.exposeInt("bins", { description: "How many bins the total is of. A whole day has 96." }),
  }),
});

builder.queryField("worstLines", (t) =>
  t.field({
    type: [LineTotalRef],
    nullable: true,
    description:
      "The ports with the highest sum of one counter in their collected 15-minute line bins, the worst first. It asks " +
      "no device. A system whose layout does not name the counter is left out, with an error beside the list.",
    args: {
      counter: t.arg({
        type: PmCounterRef,
        required: true,
        defaultValue: "erroredSeconds",
        description: "What to add up.",
      }),
      from: t.arg({
        type: "DateTime",
        required: true,
        description: `The start of the range, which spans at most ${MAX_RANGE_DAYS.quarterHours} days.`,
      }),
      to: t.arg({ type: "DateTime", description: "The first moment after the range. Without it, now." }),
      systems: t.arg.stringList({ description: "Only these systems', by name." }),
      first: t.arg.int({ description: `How many to give: ${DEFAULT_PAGE} by default, and ${MAX_PAGE} at most.` }),
    },
    async resolve(_, args, context, info) {
      const first = checkRange("first", args.first ?? DEFAULT_PAGE, 0, MAX_PAGE);
      const { lines, caveats } = await worstLines(context.reads, { ...args, first });
      for (const caveat of caveats) addCaveat(context, info, caveat);
      return lines;
    },
  }),
);
