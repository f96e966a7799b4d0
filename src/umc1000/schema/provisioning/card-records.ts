import { builder } from "../../../graphql/builder.ts";
import type { tl1Types } from "../../protocol/codes.ts";
import * as records from "../../reads/provisioning/card-records.ts";
import { defineCodes } from "../codes.ts";
import { PluginRef } from "../refs.ts";

export const Tl1TypeRef = defineCodes<typeof tl1Types>("Tl1Type", "How a TL1 interface is reached.", {
  DISABLED: "It is switched off.",
  ASYNCHRONOUS: "By a serial line.",
  SVC: "By an X.25 switched virtual circuit.",
  PVC: "By an X.25 permanent virtual circuit.",
});

const Tl1InterfaceRef = builder.objectRef<records.Tl1Interface>("Tl1Interface").implement({
  description: "One of an OSI card's interfaces for TL1 commands.",
  fields: (t) => ({
    number: t.exposeInt("number", { description: "From 1 to 6." }),
    data: t.expose("data", { type: "Hex", description: "The whole record, with its version and DB specifier octets." }),
    specifier: t.int({
      nullable: true,
      description: "The system's code for this kind of record, which a new interface needs.",
      resolve: records.tl1SpecifierOf,
    }),
    type: t.field({
      type: Tl1TypeRef,
      nullable: true,
      description: "How it is reached.",
      resolve: (found) => records.tl1DetailsOf(found).type,
    }),
    dataTerminalNumber: t.string({
      nullable: true,
      description: "The address of a switched circuit: all 16 digits, with any padding. Null for other types.",
      resolve: (found) => records.tl1DetailsOf(found).dataTerminalNumber,
    }),
    logicalChannel: t.int({
      nullable: true,
      description: "The channel of a permanent circuit. Null for other types.",
      resolve: (found) => records.tl1DetailsOf(found).logicalChannel,
    }),
  }),
});

builder.objectFields(PluginRef, (t) => ({
  provisioning: t.field({
    type: "Hex",
    nullable: true,
    description:
      "The card's settings: a version octet, a DB specifier, then a record that the vendor has not published. " +
      "For a card that was never provisioned it equals `defaultProvisioning`.",
    resolve: records.pluginProvisioningOf,
  }),
  defaultProvisioning: t.field({
    type: "Hex",
    nullable: true,
    description: "The settings that a card of this type starts with in this slot, in the form of `provisioning`.",
    resolve: records.defaultProvisioningOf,
  }),
  alarmString: t.string({
    nullable: true,
    description: "The operator's own words, which the system adds to a port's alarms. Null if there are none.",
    args: { port: t.arg.int({ description: "Up to 254. Leave it out for a card that has no ports." }) },
    resolve: (plugin, { port }) => records.alarmStringOf(plugin, port),
  }),
  tl1Interfaces: t.field({
    type: [Tl1InterfaceRef],
    nullable: true,
    description: "The TL1 interfaces that are provisioned. Null unless this is an OSI card.",
    resolve: records.tl1InterfacesOf,
  }),
}));
