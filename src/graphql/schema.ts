import { builder } from "./builder.ts";
import "./scalars.ts";
import "./device.ts";
import "./inventory/system.ts";
import "./inventory/terminal.ts";
import "./inventory/shelf.ts";
import "./inventory/plugin.ts";
import "./inventory/plugin-list.ts";
import "./inventory/topology.ts";
import "./alarms/alarm.ts";
import "./alarms/alarm-lists.ts";
import "./measurements/pm-bins.ts";
import "./measurements/line-status.ts";
import "./measurements/cards.ts";
import "./measurements/terminals.ts";
import "./measurements/network.ts";
import "./measurements/agent.ts";
import "./measurements/histories.ts";
import "./provisioning/records.ts";
import "./provisioning/card-records.ts";
import "./provisioning/generic-database.ts";
import "./settings/system-settings.ts";
import "./settings/snmp-settings.ts";
import "./settings/features.ts";
import "./events/diagnostics.ts";
import "./events/subscription.ts";
import "./changes/agent.ts";
import "./changes/cards.ts";
import "./changes/circuits.ts";
import "./changes/provisioning.ts";
import "./changes/settings.ts";
import "./changes/terminals.ts";

builder.mutationType({
  description: "Each change is sent to its device at most once, however often its mutation is repeated.",
});
import "./mib/set-objects.ts";

builder.queryType({ description: "No query ever changes a device." });

export const schema = builder.toSchema();
