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
import "./measurements/inputs.ts";
import "./provisioning/records.ts";
import "./provisioning/card-records.ts";
import "./provisioning/generic-database.ts";
import "./settings/system-settings.ts";
import "./settings/snmp-settings.ts";
import "./settings/features.ts";
import "./events/subscription.ts";

builder.queryType({ description: "No query ever changes a device." });

export const schema = builder.toSchema();
