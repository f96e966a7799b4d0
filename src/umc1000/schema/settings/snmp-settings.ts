import type { FieldMap } from "@pothos/core";
import type { DeviceView } from "../../../fleet/device-view.ts";
import { builder } from "../../../graphql/builder.ts";
import { andThen } from "../../../maybe-promise.ts";
import { trapTypes } from "../../protocol/codes.ts";
import { genericTrapKinds, snmpSettings } from "../../protocol/objects/settings.ts";
import { communityOf, settingOf, switchOf } from "../../reads/settings.ts";
import { defineCodes } from "../codes.ts";
import { SystemRef } from "../refs.ts";
import { namesOfBits } from "./bits.ts";

export const TrapTypeRef = defineCodes<typeof trapTypes>("TrapType", "A class of the agent's notices to managers.", {
  STANDARD: "Those of every SNMP agent, such as of a restart.",
  AUTHENTICATION: "Of a request with a wrong community.",
  HIGH_LEVEL: "The UMC1000's high-level notices.",
  ALARM: "Of each alarm, in detail.",
  DIAGNOSTIC: "The agent's own software diagnostics.",
});

export const RecordKindRef = defineCodes<typeof genericTrapKinds>("RecordKind", "A kind of provisioning record.", {
  TR08_GROUP: "TR-08 groups.",
  GR303_GROUP: "GR-303 groups.",
  CROSS_CONNECT: "Cross-connects.",
  ATM_PROTECTION_GROUP: "ATM protection groups.",
  PORT_PROFILE: "Port profiles.",
  CHANNEL_ATTRIBUTES: "Channel attributes.",
  V5: "V5 groups and variants.",
  ALARM_STRING: "Alarm strings.",
  TL1_INTERFACE: "TL1 interfaces.",
});

/** The MIB has the agent ignore the bits above these. */
const RECORD_KIND_BITS = 0x1ff;

const SnmpSettingsRef = builder.objectRef<DeviceView>("SnmpSettings").implement({
  description: "Whom the agent talks to, and what it tells them. A setting that its software lacks is null.",
  fields(t) {
    const address = (name: "trapAddress" | "host2Address" | "host3Address", description: string): FieldMap[string] =>
      t.string({ nullable: true, description, resolve: (system) => settingOf(system, snmpSettings[name]) });
    const port = (name: "trapPort" | "telnetPort", description: string): FieldMap[string] =>
      t.int({ nullable: true, description, resolve: (system) => settingOf(system, snmpSettings[name]) });
    const onOrOff = (name: "host2Traps" | "host3Traps" | "trustedHosts", description: string): FieldMap[string] =>
      t.boolean({ nullable: true, description, resolve: (system) => switchOf(system, snmpSettings[name]) });
    return {
      community: t.string({
        nullable: true,
        description: "The agent's password, for admins only. Null where the agent does not give it away.",
        resolve: communityOf,
      }),
      trapTypes: t.field({
        type: [TrapTypeRef],
        nullable: true,
        description: "The classes of trap that it sends.",
        resolve: (system) =>
          andThen(settingOf(system, snmpSettings.trapTypes), (mask) =>
            mask === null ? null : namesOfBits(trapTypes, mask),
          ),
      }),
      trapAddress: address("trapAddress", "The IP address of the first manager, which gets the traps."),
      trapPort: port("trapPort", "The UDP port that traps go to."),
      host2Address: address("host2Address", "The IP address of the second manager."),
      host2Traps: onOrOff("host2Traps", "Whether the second manager gets traps."),
      host3Address: address("host3Address", "The IP address of the third manager."),
      host3Traps: onOrOff("host3Traps", "Whether the third manager gets traps."),
      trustedHosts: onOrOff("trustedHosts", "Whether the agent answers only the hosts that it trusts."),
      telnetPort: port("telnetPort", "The TCP port of its Telnet server."),
      genericTraps: t.field({
        type: [RecordKindRef],
        nullable: true,
        description: "The kinds of record whose changes it announces as changes of the generic database.",
        resolve: (system) =>
          andThen(
            settingOf(system, snmpSettings.genericTraps),
            (found) => found && namesOfBits(genericTrapKinds, found.mask & RECORD_KIND_BITS),
          ),
      }),
    };
  },
});

builder.objectField(SystemRef, "snmpSettings", (t) =>
  t.field({ type: SnmpSettingsRef, description: "The agent's own settings.", resolve: (system) => system }),
);
