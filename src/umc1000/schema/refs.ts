// The types that many subjects lead to or add fields to. Naming them here keeps those files from importing each other.
import type { DeviceView } from "../../fleet/device-view.ts";
import { builder } from "../../graphql/builder.ts";
import type { Alarm } from "../reads/alarms.ts";
import type { Plugin } from "../reads/plugins.ts";
import type { Shelf } from "../reads/shelves.ts";
import type { Terminal } from "../reads/terminals.ts";

export const SystemRef = builder.objectRef<DeviceView>("System");
export const TerminalRef = builder.objectRef<Terminal>("Terminal");
export const ShelfRef = builder.objectRef<Shelf>("Shelf");
export const PluginRef = builder.objectRef<Plugin>("Plugin");
export const AlarmRef = builder.objectRef<Alarm>("Alarm");
