import { builder } from "../../../graphql/builder.ts";
import { portsOf, type CardAbility, type CardType } from "../../protocol/card-types.ts";
import { cardTypeOf } from "../../reads/card-types.ts";
import { PluginTypeRef } from "../inventory/plugin.ts";
import { PmBinTypeRef } from "./pm-bins.ts";

const abilities = {
  ATM_STATISTICS: { value: "atmStatistics", description: "It has `atmStatistics`." },
  LINE_STATUS: { value: "lineStatus", description: "It has `lineStatus`." },
  BITS_PER_TONE: { value: "bitsPerTone", description: "It has `bitsPerTone`." },
  PM_ATTRIBUTES: { value: "pmAttributes", description: "It has `pmAttribute`." },
  PROTECTION: { value: "protection", description: "It can be one of a protected pair, and has `protection`." },
  DROP_TEST: { value: "dropTest", description: "It has `dropTestResults`." },
  TL1_INTERFACES: { value: "tl1Interfaces", description: "It has `tl1Interfaces`." },
  LOOP_DIAGNOSTICS: { value: "loopDiagnostics", description: "It takes `runLoopDiagnostics`." },
} satisfies Record<string, { value: CardAbility; description: string }>;

const AbilityRef = builder.enumType("PluginAbility", {
  description: "Something that not every card can be asked.",
  values: abilities,
});

const CapabilitiesRef = builder.objectRef<CardType>("PluginCapabilities").implement({
  description: "What the cards of one model can be asked.",
  fields: (t) => ({
    ports: t.intList({ description: "The numbers of its ports, or of an IMA card's groups.", resolve: portsOf }),
    binTypes: t.expose("bins", { type: [PmBinTypeRef], description: "The PM bins that it keeps." }),
    abilities: t.expose("can", { type: [AbilityRef], description: "What else it has." }),
  }),
});

builder.objectField(PluginTypeRef, "capabilities", (t) =>
  t.field({
    type: CapabilitiesRef,
    nullable: true,
    description: "It asks no device. Null for a model that neither the gateway nor the system's `cardTypes` describes.",
    resolve: ({ system, type }) => cardTypeOf(system, type),
  }),
);
