import { builder, type Ref } from "../../../graphql/builder.ts";
import { severityOf, type Alarm, type Severity } from "../../reads/alarms.ts";

type Counts = Record<"critical" | "major" | "minor" | "other", number>;

/** A page, with the alarms of all pages. */
export interface Counted {
  all: readonly Alarm[];
}

const columns: Partial<Record<Severity, keyof Counts>> = { CRITICAL: "critical", MAJOR: "major", MINOR: "minor" };

const AlarmCountsRef = builder.objectRef<Counts>("AlarmCounts").implement({
  description: "How many alarms there are of each severity.",
  fields: (t) => ({
    critical: t.exposeInt("critical", { description: "The critical ones." }),
    major: t.exposeInt("major", { description: "The major ones." }),
    minor: t.exposeInt("minor", { description: "The minor ones." }),
    other: t.exposeInt("other", { description: "Those of any other severity." }),
  }),
});

/** However many aliases ask, a list is gone through once. */
const counted = new WeakMap<Counted["all"], Counts>();

function countsOf({ all }: Counted): Counts {
  const known = counted.get(all);
  if (known) return known;
  const counts = { critical: 0, major: 0, minor: 0, other: 0 };
  for (const alarm of all) counts[columns[severityOf(alarm)] ?? "other"]++;
  counted.set(all, counts);
  return counts;
}

export function defineCounts<P extends Counted>(connection: Ref<P>): void {
  builder.objectField(connection as unknown as Ref<Counted>, "counts", (t) =>
    t.field({ type: AlarmCountsRef, description: "Of the alarms on all pages.", resolve: countsOf }),
  );
}
