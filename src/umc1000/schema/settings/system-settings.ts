import type { DeviceView } from "../../../fleet/device-view.ts";
import { builder } from "../../../graphql/builder.ts";
import { andThen } from "../../../maybe-promise.ts";
import { acoModes, nameOf } from "../../protocol/codes.ts";
import { settings } from "../../protocol/objects/settings.ts";
import { berThresholdsOf, settingOf, type BerThreshold } from "../../reads/settings.ts";
import { defineCodes } from "../codes.ts";
import { PluginTypeRef } from "../inventory/plugin.ts";
import { SystemRef } from "../refs.ts";

export const AcoModeRef = defineCodes<typeof acoModes>("AcoMode", "What the alarm cut-off button does.", {
  UMC: "It silences the alarms, and clears plug-and-play ones such as that of a missing card.",
  STANDARD: "It only silences the alarms.",
  EXTENDED: "A short press silences the alarms. A long one also clears plug-and-play ones.",
});

const BerThresholdRef = builder.objectRef<BerThreshold>("BerThreshold").implement({
  description: "The bit error rates at which one class of transceiver raises alarms.",
  fields: (t) => ({
    type: t.field({ type: PluginTypeRef, description: "The class, such as AnyT1.", resolve: (row) => row }),
    redExponent: t.exposeInt("red", { nullable: true, description: "5 means a red alarm at one error in 10^5 bits." }),
    maintenanceExponent: t.exposeInt("maintenance", {
      nullable: true,
      description: "The same for the maintenance alarm. It is higher than `redExponent`.",
    }),
    marginDb: t.exposeInt("margin", { nullable: true, description: "The facility's margin, from 0 to 15." }),
  }),
});

const SystemSettingsRef = builder.objectRef<DeviceView>("SystemSettings").implement({
  description: "The settings that hold for a whole system. One that its software lacks is null.",
  fields: (t) => ({
    berThresholds: t.field({
      type: [BerThresholdRef],
      nullable: true,
      description: "For each class of transceiver.",
      resolve: berThresholdsOf,
    }),
    trafficThresholdCcs: t.int({
      nullable: true,
      description: "The traffic threshold in hundreds of call-seconds, from 0 to 37.",
      resolve: (system) => settingOf(system, settings.trafficThreshold),
    }),
    ringVoltage: t.int({
      nullable: true,
      description: "In volts: 60, 65, 85 or 95.",
      resolve: (system) => settingOf(system, settings.ringVoltage),
    }),
    ringFrequencyHz: t.float({
      nullable: true,
      description: "From 16.7 to 50.",
      resolve: (system) => andThen(settingOf(system, settings.ringFrequency), (tenths) => tenths && tenths / 10),
    }),
    pulseMeterToneHz: t.int({
      nullable: true,
      description: "The tone of metering pulses: 12000 or 16000, 8000 for business sets, or 0 for none.",
      resolve: (system) => settingOf(system, settings.pulseMeterTone),
    }),
    acoMode: t.field({
      type: AcoModeRef,
      nullable: true,
      description: "What the alarm cut-off button does.",
      resolve: (system) =>
        andThen(settingOf(system, settings.acoMode), (code) => (code === null ? null : nameOf(acoModes, code))),
    }),
    timingSource: t.field({
      type: "Hex",
      nullable: true,
      description: "Where the system takes its timing from, in a form that the vendor has not published.",
      resolve: (system) => settingOf(system, settings.timingSource),
    }),
    temperature: t.int({
      nullable: true,
      description: "Of the terminal that holds the agent. The vendor has not said in which unit.",
      resolve: (system) => settingOf(system, settings.temperature),
    }),
  }),
});

builder.objectField(SystemRef, "settings", (t) =>
  t.field({ type: SystemSettingsRef, description: "Thresholds, ringing and timing.", resolve: (system) => system }),
);
