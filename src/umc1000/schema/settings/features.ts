import { readObject, UNTIL_RESTART } from "../../../fleet/objects.ts";
import { builder } from "../../../graphql/builder.ts";
import { andThen } from "../../../maybe-promise.ts";
import { languages, nameOf, nationalStandards } from "../../protocol/codes.ts";
import { agentFeatures, agentTerminal } from "../../protocol/objects/system.ts";
import { cpuFeaturesOf, type CpuFeatures } from "../../reads/system.ts";
import { reportedTerminal } from "../../reads/terminals.ts";
import { defineCodes } from "../codes.ts";
import { SystemRef, TerminalRef } from "../refs.ts";
import { namesOfBits } from "./bits.ts";

const StandardRef = defineCodes<typeof nationalStandards>("NationalStandard", "A family of telephone standards.", {
  ANSI: "North America's.",
  ETSI: "Europe's.",
});

const LanguageRef = defineCodes<typeof languages>("Language", "A language of the craft terminal.", {
  ENGLISH: "English.",
  FRENCH: "French.",
  PORTUGUESE: "Portuguese.",
  SPANISH: "Spanish.",
  HUNGARIAN: "Hungarian.",
  RUSSIAN: "Russian.",
});

const CpuFeaturesRef = builder.objectRef<CpuFeatures>("CpuFeatures").implement({
  description: "What a system's software was built for.",
  fields: (t) => ({
    version: t.exposeString("version", { description: "Its release, such as 9.0.2." }),
    checksum: t.exposeInt("checksum", { description: "Tells this build from others." }),
    standard: t.field({
      type: StandardRef,
      description: "The standards that it follows.",
      resolve: ({ standard }) => nameOf(nationalStandards, standard),
    }),
    languages: t.field({
      type: [LanguageRef],
      description: "The languages that it speaks.",
      resolve: (features) => namesOfBits(languages, features.languages),
    }),
    maxTerminals: t.exposeInt("maxTerminals", { description: "The most terminals in the system." }),
    maxShelves: t.exposeInt("maxShelves", { description: "The most shelves in a terminal." }),
    maxGr303Groups: t.exposeInt("maxGr303Groups", { description: "The most GR-303 groups." }),
    maxTr08Groups: t.exposeInt("maxTr08Groups", { description: "The most TR-08 groups." }),
    maxPluginTypes: t.exposeInt("maxPluginTypes", { description: "The most types of card that it knows." }),
  }),
});

builder.objectFields(SystemRef, (t) => ({
  cpuFeatures: t.field({
    type: CpuFeaturesRef,
    nullable: true,
    description: "What its software was built for. Null if the CPU cannot report it.",
    resolve: cpuFeaturesOf,
  }),
  agentFeatures: t.field({
    type: "Hex",
    nullable: true,
    description: "What the agent's software was built for, in a form that the vendor has not published.",
    resolve: (system) => readObject(system, { object: agentFeatures, provedBy: UNTIL_RESTART }),
  }),
  agentTerminal: t.field({
    type: TerminalRef,
    nullable: true,
    description: "The terminal that holds the agent's card.",
    resolve: (system) =>
      andThen(readObject(system, { object: agentTerminal }), (number) =>
        number ? reportedTerminal({ system, terminal: number }) : null,
      ),
  }),
}));
