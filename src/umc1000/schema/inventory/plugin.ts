import type { DeviceView } from "../../../fleet/device-view.ts";
import { builder } from "../../../graphql/builder.ts";
import { andThen } from "../../../maybe-promise.ts";
import type { pluginStatuses } from "../../protocol/codes.ts";
import { findPlugin, labelOf, pluginsIn, pluginStatusOf, pluginTypeName, versionsOf } from "../../reads/plugins.ts";
import { defineCodes } from "../codes.ts";
import { definePart } from "../part.ts";
import { SHELF_RANGE } from "../ranges.ts";
import { PluginRef, ShelfRef, SystemRef, TerminalRef } from "../refs.ts";
import { LocationRef } from "./location.ts";

export const PluginTypeRef = builder.objectRef<{ system: DeviceView; type: number }>("PluginType").implement({
  description: "A model of card.",
  fields: (t) => ({
    code: t.exposeInt("type", { description: "The system's number for it." }),
    name: t.string({
      nullable: true,
      description: "Such as ADSL 6+0. For a code newer than the built-in list, the agent is asked.",
      resolve: ({ system, type }) => pluginTypeName(system, type),
    }),
  }),
});

export const PluginStatusRef = defineCodes<typeof pluginStatuses>("PluginStatus", "The state of a card.", {
  FAILED: "It has failed.",
  IN_SERVICE: "It is working.",
  MISSING: "The system expects it, and it has been pulled.",
  DISABLED: "It has been switched off.",
  UNEQUIPPED: "The slot is not equipped.",
  WRONG_TYPE: "It is not of the type that the slot is provisioned for.",
  OLD_SOFTWARE: "Its software is too old for the system.",
  ACTIVE: "It is the working card of a protected pair.",
  STANDBY: "It is the spare of a protected pair.",
  UPGRADE: "Its software is being replaced.",
  OLD_BOOT_PROM: "Its boot code is too old for the system.",
  LOOPBACK: "It is looped back for a test.",
  OUT_OF_SERVICE: "It has been taken out of service.",
  CALIBRATION: "It is calibrating itself.",
});

const labels = {
  serialNumber: "Its serial number.",
  assemblyNumber: "The maker's part number.",
  cleiCode: "Its Common Language equipment code.",
};

const versions = {
  hardware: "The version and revision of its hardware, such as 5D.",
  boot: "The version of its boot code, such as 2.4.0.",
  active: "The software that it runs, such as 9.0.2.",
  standby: "The software that an activation would start. Null when the standby bank is empty.",
};

definePart(PluginRef, {
  description: "A plug-in card.",
  parts: 3,
  place: ({ system, terminal, shelf, slot }) => [system, terminal, shelf, slot],
  find: (system, terminal, shelf, slot) => findPlugin(system, { terminal, shelf, slot }),
  entity: { placeKey: "shelf { terminal { system { name } number } number } slot" },
  fields: (t) => ({
    terminal: t.field({ type: TerminalRef, description: "The terminal that it is in.", resolve: (plugin) => plugin }),
    shelf: t.field({ type: ShelfRef, description: "The shelf that it is in.", resolve: (plugin) => plugin }),
    slot: t.exposeInt("slot", { description: "From 1 to 26. CPUs are in 23 and 24, and power supplies in 25 and 26." }),
    location: t.field({ type: LocationRef, description: "Its terminal, shelf and slot.", resolve: (plugin) => plugin }),
    type: t.field({ type: PluginTypeRef, description: "Its model.", resolve: (plugin) => plugin }),
    status: t.field({ type: PluginStatusRef, nullable: true, description: "Its state.", resolve: pluginStatusOf }),
    ...Object.fromEntries(
      Object.entries(labels).map(([field, description]) => [
        field,
        t.string({ nullable: true, description, resolve: (plugin) => labelOf(plugin, field as keyof typeof labels) }),
      ]),
    ),
    ...Object.fromEntries(
      Object.entries(versions).map(([part, description]) => [
        `${part}Version`,
        t.string({
          nullable: true,
          description,
          resolve: (plugin) => andThen(versionsOf(plugin), (found) => found?.[part as keyof typeof versions]),
        }),
      ]),
    ),
  }),
});

builder.objectFields(ShelfRef, (t) => ({
  plugin: t.field({
    type: PluginRef,
    nullable: true,
    description: "The card in one slot. Null if the slot is empty.",
    args: { slot: t.arg.int({ required: true, description: "From 1 to 26." }) },
    resolve: ({ system, terminal, shelf }, { slot }) => findPlugin(system, { terminal, shelf, slot }),
  }),
  plugins: t.field({ type: [PluginRef], nullable: true, description: "Its cards, by slot.", resolve: pluginsIn }),
}));

builder.objectField(SystemRef, "plugin", (t) =>
  t.field({
    type: PluginRef,
    nullable: true,
    description: "The card in one slot. Null if the slot is empty.",
    args: {
      terminal: t.arg.int({ required: true, description: "From 1 to 33." }),
      shelf: t.arg.int({ required: true, description: SHELF_RANGE }),
      slot: t.arg.int({ required: true, description: "From 1 to 26." }),
    },
    resolve: findPlugin,
  }),
);
