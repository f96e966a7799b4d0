import { builder } from "./builder.ts";
import "./scalars.ts";
import "./device.ts";
import "../umc1000/schema/inventory/system.ts";
import "../umc1000/schema/inventory/terminal.ts";
import "../umc1000/schema/inventory/shelf.ts";
import "../umc1000/schema/inventory/plugin.ts";
import "../umc1000/schema/inventory/plugin-list.ts";
import "../umc1000/schema/inventory/topology.ts";
import "../umc1000/schema/alarms/alarm.ts";
import "../umc1000/schema/alarms/alarm-lists.ts";
import "../umc1000/schema/measurements/pm-bins.ts";
import "../umc1000/schema/measurements/line-status.ts";
import "../umc1000/schema/measurements/cards.ts";
import "../umc1000/schema/measurements/terminals.ts";
import "../umc1000/schema/measurements/network.ts";
import "../umc1000/schema/measurements/agent.ts";
import "../umc1000/schema/measurements/histories.ts";
import "../umc1000/schema/provisioning/records.ts";
import "../umc1000/schema/provisioning/card-records.ts";
import "../umc1000/schema/provisioning/generic-database.ts";
import "../umc1000/schema/settings/system-settings.ts";
import "../umc1000/schema/settings/snmp-settings.ts";
import "../umc1000/schema/settings/features.ts";
import "../umc1000/schema/events/diagnostics.ts";
import "./subscription.ts";
import "../umc1000/schema/changes/agent.ts";
import "../umc1000/schema/changes/cards.ts";
import "../umc1000/schema/changes/circuits.ts";
import "../umc1000/schema/changes/provisioning.ts";
import "../umc1000/schema/changes/settings.ts";
import "../umc1000/schema/changes/terminals.ts";

builder.mutationType({
  description: "Each change is sent to its device at most once, however often its mutation is repeated.",
});
import "../mib/schema/set-objects.ts";

builder.queryType({ description: "No query ever changes a device." });

export const schema = builder.toSchema();
