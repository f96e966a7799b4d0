import { builder } from "../../../graphql/builder.ts";
import type { SequenceNumbers } from "../../protocol/read-sequence-numbers.ts";
import type { LinkRow } from "../../protocol/tables.ts";
import { databaseDumpPortOf, sequenceNumbersOf } from "../../reads/measurements/agent.ts";
import { acoLinks, EVERY_TERMINAL } from "../../reads/tables.ts";
import { SystemRef } from "../refs.ts";

// The alarm table's own number is left out: it is a placeholder that never moves.
const counted: Record<Exclude<keyof SequenceNumbers, "alarms" | "alarmTable">, string> = {
  trapsSent: "traps sent",
  shelves: "changes to the shelves",
  plugins: "changes to the cards",
  acoLinks: "changes to the links that an alarm cut-off noted",
  settings: "changes to the system's settings",
  aco: "alarm cut-offs",
  terminalInfo: "changes to the terminals' names and serial ports",
  terminalStatus: "changes to the terminals' statuses",
  links: "changes to the links",
  terminalSpans: "changes to the spans between terminals",
  shelfSpans: "changes to the spans between shelves",
  crossConnects: "changes to the cross-connects",
  gr303Groups: "changes to the GR-303 groups",
  tr08Groups: "changes to the TR-08 groups",
  atmProtectionGroups: "changes to the ATM protection groups",
  portProfiles: "changes to the port profiles",
  v5: "changes to the V5 records",
  alarmStrings: "changes to the alarm strings",
  tl1Interfaces: "changes to the TL1 interfaces",
  userSecurity: "changes to the users' accounts",
  genericDatabase: "changes to the generic database",
  thresholdCrossings: "threshold crossings",
};

const SequenceNumbersRef = builder.objectRef<SequenceNumbers>("SequenceNumbers").implement({
  description: "The agent's counts of changes. Each returns to 0 at a restart, so compare them only for equality.",
  fields: (t) => ({
    alarms: t.expose("alarms", {
      type: ["SafeInt"],
      description: "Counts changes to the alarms of terminals 1 to 33.",
    }),
    ...Object.fromEntries(
      Object.entries(counted).map(([name, what]) => [
        name,
        t.expose(name as keyof typeof counted, { type: "SafeInt", description: `Counts ${what}.` }),
      ]),
    ),
  }),
});

const AcoLinkRef = builder.objectRef<LinkRow>("AcoLink").implement({
  description: "Two terminals that were linked. Which is closer to the exchange is not recorded.",
  fields: (t) => ({
    lowerTerminal: t.exposeInt("a", { description: "The lower of their numbers." }),
    higherTerminal: t.exposeInt("b", { description: "The higher of their numbers." }),
  }),
});

builder.objectFields(SystemRef, (t) => ({
  sequenceNumbers: t.field({
    type: SequenceNumbersRef,
    nullable: true,
    description: "The agent's counts of changes. Asking may make it send a trap to its managers, so do not poll this.",
    resolve: sequenceNumbersOf,
  }),
  databaseDumpPort: t.int({
    nullable: true,
    description: "The network port on which the agent offers a dump of the system's database.",
    resolve: databaseDumpPortOf,
  }),
  acoLinks: t.field({
    type: [AcoLinkRef],
    nullable: true,
    description: "The links as they were at the latest alarm cut-off. Compare with `links` to see which have gone.",
    resolve: (system) => system.read(acoLinks, EVERY_TERMINAL),
  }),
}));
