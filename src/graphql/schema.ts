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

builder.queryType({ description: "No query ever changes a device." });

export const schema = builder.toSchema();
