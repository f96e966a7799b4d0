import { defineMutation } from "../../../graphql/mutation.ts";
import { updateBerThreshold, updateSnmpSettings, updateSystemSettings } from "../../changes/settings.ts";
import { RecordKindRef, TrapTypeRef } from "../settings/snmp-settings.ts";
import { AcoModeRef } from "../settings/system-settings.ts";
import { systemPayload } from "./fields.ts";

defineMutation(updateSystemSettings, {
  description: "Changes the settings of a whole system. What is not given stays as it is.",
  input: (t) => ({
    trafficThresholdCcs: t.int({ description: "In hundreds of call-seconds, from 0 to 37." }),
    ringVoltage: t.int({ description: "60, 65, 85 or 95 volts." }),
    ringFrequencyHz: t.float({ description: "One of twenty frequencies from 16.7 to 50, such as 20 or 25." }),
    pulseMeterToneHz: t.int({ description: "12000, 16000, 8000 for business sets, or 0 for none." }),
    acoMode: t.field({ type: AcoModeRef, description: "What the alarm cut-off button does." }),
    timingSource: t.field({ type: "Hex", description: "In the form that `SystemSettings.timingSource` gives." }),
    temperature: t.int({ description: "The vendor makes it writable, and does not say what a write does." }),
  }),
  payload: systemPayload,
});

defineMutation(updateBerThreshold, {
  description: "Changes the error rates at which one class of transceiver raises alarms.",
  input: (t) => ({
    pluginType: t.int({ required: true, description: "The class, by the `type.code` of its `BerThreshold`." }),
    redExponent: t.int({ description: "From 3 up to 6, 7 or 9, by class. It must be below `maintenanceExponent`." }),
    maintenanceExponent: t.int({ description: "From 4 up to 7, 8 or 10, by class." }),
    marginDb: t.int({ description: "From 0 to 15." }),
  }),
  payload: systemPayload,
});

defineMutation(updateSnmpSettings, {
  description: "Changes whom the agent talks to. What is not given stays as it is.",
  input: (t) => ({
    community: t.string({
      description: "Up to 8 characters. The gateway loses the device until its configuration has the new one too.",
    }),
    trapTypes: t.field({ type: [TrapTypeRef], description: "All the classes of trap that it is to send." }),
    trapAddress: t.string({ description: "The IPv4 address of the first manager." }),
    trapPort: t.int({ description: "The UDP port that traps go to." }),
    host2Address: t.string({ description: "The IPv4 address of the second manager." }),
    host2Traps: t.boolean({ description: "Whether the second manager gets traps." }),
    host3Address: t.string({ description: "The IPv4 address of the third manager." }),
    host3Traps: t.boolean({ description: "Whether the third manager gets traps." }),
    trustedHosts: t.boolean({
      description: "Whether it answers only the hosts that it trusts. Be sure that this is one.",
    }),
    telnetPort: t.int({ description: "The TCP port of its Telnet server." }),
    genericTraps: t.field({
      type: [RecordKindRef],
      description: "All the kinds of record whose changes it is to announce as changes of the generic database.",
    }),
  }),
  payload: systemPayload,
});
