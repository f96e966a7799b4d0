import type { DeviceView } from "../../../fleet/device-view.ts";
import { builder } from "../../../graphql/builder.ts";
import type { RecordChange } from "../../protocol/change-rows.ts";
import { changedSettings, nameOf, recordActions } from "../../protocol/codes.ts";
import { NO_FACILITY } from "../../protocol/objects/provisioning.ts";
import { requireAccess } from "../../reads/provisioning/tables.ts";
import { defineCodes } from "../codes.ts";
import { LocationRef } from "../inventory/location.ts";
import { PluginTypeRef } from "../inventory/plugin.ts";

const ActionRef = defineCodes<typeof recordActions>("ProvisioningAction", "What was done to a record or a setting.", {
  SET: "It was created or changed.",
  DELETED: "It was deleted. A card's provisioning is then its default.",
});

const SettingRef = defineCodes<typeof changedSettings>("ChangedSetting", "One of a system's global settings.", {
  CLOCK: "`System.clock`.",
  ACO_MODE: "`SystemSettings.acoMode`.",
  TIMING_SOURCE: "`SystemSettings.timingSource`.",
  RING_VOLTAGE: "`SystemSettings.ringVoltage`.",
  PULSE_METER_TONE: "`SystemSettings.pulseMeterToneHz`.",
  RING_FREQUENCY: "`SystemSettings.ringFrequencyHz`.",
  COMMUNITY: "The agent's password.",
  TRAP_TYPES: "`SnmpSettings.trapTypes`.",
  TRAP_ADDRESS: "`SnmpSettings.trapAddress`.",
  TRAP_PORT: "`SnmpSettings.trapPort`.",
  HOST2_ADDRESS: "`SnmpSettings.host2Address`.",
  HOST2_TRAPS: "`SnmpSettings.host2Traps`.",
  HOST3_ADDRESS: "`SnmpSettings.host3Address`.",
  HOST3_TRAPS: "`SnmpSettings.host3Traps`.",
  TRUSTED_HOSTS: "`SnmpSettings.trustedHosts`.",
  TELNET_PORT: "`SnmpSettings.telnetPort`.",
  CHANNEL_ATTRIBUTES: "A record of the table `CHANNEL_ATTRIBUTES`.",
  CPU_FEATURES: "`System.cpuFeatures`.",
});

export const RecordChangeRef = builder
  .objectRef<RecordChange & { system: DeviceView }>("ProvisioningChange")
  .implement({
    description: "One change to a record or a setting. What the agent does not tell of that kind of record is null.",
    fields: (t) => ({
      action: t.field({
        type: ActionRef,
        description: "Whether it was set or deleted.",
        resolve: ({ action }) => nameOf(recordActions, action),
      }),
      setting: t.field({
        type: SettingRef,
        nullable: true,
        description: "For `SETTINGS`: which one.",
        resolve: ({ setting }) => (setting === undefined ? null : nameOf(changedSettings, setting)),
      }),
      location: t.field({
        type: LocationRef,
        nullable: true,
        description:
          "For `TERMINAL_INFO`: the terminal. For `PLUGIN_PROVISIONING`, `TL1_INTERFACES` and `ALARM_STRINGS`: the " +
          "card, with an alarm string's port as its `circuit`.",
        resolve: ({ terminal, shelf, slot, facility }) =>
          terminal === undefined
            ? null
            : { terminal, shelf, slot, circuit: facility === NO_FACILITY ? undefined : facility },
      }),
      pluginType: t.field({
        type: PluginTypeRef,
        nullable: true,
        description: "Where `location` is a card: the type of card that the record is for.",
        resolve: ({ system, pluginType: type }) => (type ? { system, type } : null),
      }),
      tl1Interface: t.exposeInt("tl1Interface", { nullable: true, description: "For `TL1_INTERFACES`: its number." }),
      user: t.int({
        nullable: true,
        description: "For `USER_SECURITY`: the user's number. For admins only.",
        resolve({ system, user }) {
          if (user !== undefined) requireAccess(system, "USER_SECURITY");
          return user;
        },
      }),
      specifier: t.exposeInt("specifier", {
        nullable: true,
        description: "For a record of a `ProvisioningTable`: its `ProvisioningKey.specifier`.",
      }),
      record: t.expose("record", {
        type: "Hex",
        nullable: true,
        description:
          "For a record of a `ProvisioningTable` but a user's: what was set or deleted, without a version or a " +
          "specifier. The vendor has not published its form, so the gateway cannot tell its `key`.",
      }),
    }),
  });
