import { builder, type InputBuilder } from "../../../graphql/builder.ts";
import { defineMutation, type Field } from "../../../graphql/mutation.ts";
import * as cards from "../../changes/card-records.ts";
import { deleteGenericRecord, setGenericRecord } from "../../changes/generic-records.ts";
import { deleteProvisioningRecord, setProvisioningRecord } from "../../changes/records.ts";
import type { RecordName } from "../../protocol/record-index.ts";
import { findProvisioningRecord } from "../../reads/provisioning/tables.ts";
import { Tl1TypeRef } from "../provisioning/card-records.ts";
import { RecordKeyInput } from "../provisioning/record-key.ts";
import { ProvisioningRecordRef, ProvisioningTableRef } from "../provisioning/records.ts";
import { cardInput, expectedDataInput, hex, octet, pluginPayload } from "./fields.ts";

const WHOLE_RECORD = "The whole record, with its version and DB specifier octets.";

const recordInput = (t: InputBuilder): { [K in keyof Required<RecordName>]: Field<RecordName[K]> } => ({
  table: t.field({ type: ProvisioningTableRef, required: true, description: "`USER_SECURITY` is for admins." }),
  index: t.field({ type: "Hex", description: "As `ProvisioningRecord.index` gives it. Give this or `key`." }),
  key: t.field({ type: RecordKeyInput, description: "The index by its parts, in place of `index`." }),
});

defineMutation(setProvisioningRecord, {
  description:
    "Creates or replaces a record. An index outside its table's format or the system's limits is refused, and so is data that the agent would take for a delete.",
  input: (t) => ({ ...recordInput(t), data: hex(t, WHOLE_RECORD), ...expectedDataInput(t) }),
  payload: (t) => ({
    record: t.field({
      type: ProvisioningRecordRef,
      nullable: true,
      description: "The record, as it is after the change.",
      resolve: ({ view: system, input }) => system && findProvisioningRecord(system, input),
    }),
  }),
});

defineMutation(deleteProvisioningRecord, {
  description: "Deletes a record. For `CHANNEL_ATTRIBUTES`, use `deleteChannelAttributes`.",
  input: (t) => ({ ...recordInput(t), ...expectedDataInput(t) }),
});

defineMutation(cards.setPluginProvisioning, {
  description: "Replaces a card's own provisioning.",
  input: (t) => ({ ...cardInput(t), data: hex(t, WHOLE_RECORD), ...expectedDataInput(t) }),
  payload: pluginPayload,
});

defineMutation(cards.deletePluginProvisioning, {
  description: "Returns a card to the default provisioning of its type.",
  input: (t) => ({ ...cardInput(t), ...expectedDataInput(t) }),
  payload: pluginPayload,
});

const PORT = "Up to 254. Leave it out for a card that has no ports.";

defineMutation(cards.setAlarmString, {
  description: "Sets the words that go with the alarms of one of a card's ports.",
  input: (t) => ({
    ...cardInput(t),
    port: t.int({ description: PORT }),
    text: t.string({ required: true, description: "From 1 to 20 printable Latin-1 characters." }),
  }),
  payload: pluginPayload,
});

defineMutation(cards.deleteAlarmString, {
  description: "Deletes the words that go with the alarms of one of a card's ports.",
  input: (t) => ({ ...cardInput(t), port: t.int({ description: PORT }) }),
  payload: pluginPayload,
});

const interfaceNumber = (t: InputBuilder): Field<number> => t.int({ required: true, description: "From 1 to 6." });

const Tl1SettingsInput = builder.inputRef<cards.Tl1Settings>("Tl1SettingsInput").implement({
  description: "All of a TL1 interface's settings.",
  fields: (t) => ({
    type: t.field({ type: Tl1TypeRef, required: true, description: "How it is reached." }),
    dataTerminalNumber: t.string({
      description: "For `SVC`, and no other type: its address, as all 16 digits. The gateway adds no padding.",
    }),
    logicalChannel: t.int({ description: "For `PVC`, and no other type: its channel, from 0 to 255." }),
    specifier: t.int({
      description:
        "The system's code for this kind of record, from 0 to 255. An interface keeps its own if this is left out. " +
        "A new one needs it: take another's `Tl1Interface.specifier`.",
    }),
  }),
});

defineMutation(cards.setTl1Interface, {
  description: "Creates or replaces one of an OSI card's TL1 interfaces.",
  input: (t) => ({
    ...cardInput(t),
    number: interfaceNumber(t),
    settings: t.field({ type: Tl1SettingsInput, description: "What it is to be. Give this or `data`." }),
    data: t.field({
      type: "Hex",
      description: `${WHOLE_RECORD} Then come the type, from 0 to 3, and eight octets: 16 BCD digits for an SVC, a channel and zeros for a PVC, and otherwise zeros.`,
    }),
    ...expectedDataInput(t),
  }),
  payload: pluginPayload,
});

defineMutation(cards.deleteTl1Interface, {
  description: "Deletes one of an OSI card's TL1 interfaces.",
  input: (t) => ({ ...cardInput(t), number: interfaceNumber(t), ...expectedDataInput(t) }),
  payload: pluginPayload,
});

const genericInput = (t: InputBuilder): { specifier: Field<number>; key: Field<Buffer> } => ({
  specifier: octet(t, "The system's code for the kind of record"),
  key: hex(t, "The record's key in the system's database."),
});

defineMutation(setGenericRecord, {
  description: "Creates or replaces any record of the system's database.",
  input: (t) => ({ ...genericInput(t), data: hex(t, "The record, without its key."), ...expectedDataInput(t) }),
});

defineMutation(deleteGenericRecord, {
  description: "Deletes any record of the system's database.",
  input: (t) => ({ ...genericInput(t), ...expectedDataInput(t) }),
});
