import { builder } from "../../../graphql/builder.ts";
import { alarmCategories, nameOf, type severities } from "../../protocol/codes.ts";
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

const CategoryRef = defineCodes<typeof alarmCategories>("AlarmCategory", "What the report of an alarm announced.", {
  SET: "That a condition has begun.",
  CLEAR: "That a condition has ended.",
  EVENT: "Something that does not last.",
});

const CorrelationTagRef = builder.objectRef<alarms.CorrelationTag>("AlarmCorrelationTag").implement({
  description: "The stamp by which a system tells one alarm from its others.",
  fields: (t) => ({
    at: t.expose("at", {
      type: "DateTime",
      nullable: true,
      description: "Its time, by the system's own clock. Null if that was never set.",
    }),
    order: t.exposeInt("order", { description: "From 0 to 255. It tells apart the alarms of one second." }),
    raw: t.expose("raw", { type: "Hex", description: "The whole stamp, which can be compared even without a time." }),
  }),
});

/** Its terminal, and the eight octets of its occurrence. */
export const ALARM_ID_PARTS = 9;

definePart(AlarmRef, {
  description: "A fault or condition that a terminal reports.",
  parts: ALARM_ID_PARTS,
  place: ({ system, terminal, occurrence }) => [system, terminal, ...Buffer.from(occurrence, "hex")],
  find: (system, terminal, ...occurrence) =>
    alarms.findAlarm({ system, terminal }, Buffer.from(occurrence).toString("hex")),
  entity: {},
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
    category: t.field({
      type: CategoryRef,
      nullable: true,
      description: "What its report announced. An alarm that has cleared is still shown as it was raised.",
      resolve: (alarm) => nameOf(alarmCategories, alarms.detailsOf(alarm).category),
    }),
    terminalName: t.string({
      nullable: true,
      description: "The terminal's name as the alarm gives it, which costs no request. Null if it gives none.",
      resolve: (alarm) => alarms.detailsOf(alarm).terminalName || null,
    }),
    correlationTag: t.field({
      type: CorrelationTagRef,
      nullable: true,
      description: "The system's own stamp on it.",
      resolve: alarms.correlationTagOf,
    }),
    miscellaneous: t.intList({
      nullable: true,
      description: "Four further numbers, each from 0 to 255. The vendor has not published what they mean.",
      resolve: (alarm) => [...alarms.detailsOf(alarm).misc],
    }),
    raw: t.expose("details", { type: "Hex", description: "The agent's own encoding of the alarm." }),
  }),
});
