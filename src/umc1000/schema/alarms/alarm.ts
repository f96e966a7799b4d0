import type { severities } from "../../protocol/codes.ts";
import * as alarms from "../../reads/alarms.ts";
import { reportedPlugin } from "../../reads/plugins.ts";
import { defineCodes } from "../codes.ts";
import { LocationRef } from "../inventory/location.ts";
import { PluginTypeRef } from "../inventory/plugin.ts";
import { definePart } from "../part.ts";
import { AlarmRef, PluginRef, TerminalRef } from "../refs.ts";

export const SeverityRef = defineCodes<typeof severities>("Severity", "How much an alarm matters.", {
  CRITICAL: "The most severe.",
  MAJOR: "Less severe than critical.",
  MINOR: "The least severe fault.",
  EVENT: "Something has happened, and is no standing fault.",
  STATUS: "A condition that is no fault.",
});

/** Its terminal, and the eight octets of its occurrence. */
export const ALARM_ID_PARTS = 9;

definePart(AlarmRef, {
  description: "A fault or condition that a terminal reports.",
  parts: ALARM_ID_PARTS,
  place: ({ system, terminal, occurrence }) => [system, terminal, ...Buffer.from(occurrence, "hex")],
  find: (system, terminal, ...occurrence) =>
    alarms.findAlarm({ system, terminal }, Buffer.from(occurrence).toString("hex")),
  fields: (t) => ({
    terminal: t.field({ type: TerminalRef, description: "The terminal that reports it.", resolve: (alarm) => alarm }),
    severity: t.field({ type: SeverityRef, description: "How much it matters.", resolve: alarms.severityOf }),
    raisedAt: t.field({
      type: "DateTime",
      nullable: true,
      description: "By the system's own clock. Null if that was never set.",
      resolve: alarms.raisedAt,
    }),
    number: t.int({
      nullable: true,
      description: "The system's number for this kind of alarm.",
      resolve: (alarm) => alarms.detailsOf(alarm).number,
    }),
    description: t.string({
      nullable: true,
      description: "The agent's text for this alarm number.",
      resolve: alarms.descriptionOf,
    }),
    userText: t.string({
      nullable: true,
      description: "What the operator has called this alarm contact, such as Door.",
      resolve: (alarm) => alarms.detailsOf(alarm).userText || null,
    }),
    tl1: t.string({ nullable: true, description: "The alarm as a TL1 message.", resolve: alarms.tl1Of }),
    location: t.field({
      type: LocationRef,
      nullable: true,
      description: "Where the fault is. Null if the agent does not say.",
      resolve: (alarm) => alarms.detailsOf(alarm).location,
    }),
    plugin: t.field({
      type: PluginRef,
      nullable: true,
      description: "The card now at that place. Null if the place is no slot, or the slot is empty.",
      resolve(alarm) {
        const { shelf = 0, slot = 0, terminal = 0 } = alarms.detailsOf(alarm).location ?? {};
        return reportedPlugin(alarm.system, { terminal, shelf, slot });
      },
    }),
    pluginType: t.field({
      type: PluginTypeRef,
      nullable: true,
      description: "The type of card that it was raised for, even if that has since been pulled.",
      resolve(alarm) {
        const type = alarms.detailsOf(alarm).pluginType;
        return type ? { system: alarm.system, type } : null;
      },
    }),
    raw: t.expose("details", { type: "Hex", description: "The agent's own encoding of the alarm." }),
  }),
});
