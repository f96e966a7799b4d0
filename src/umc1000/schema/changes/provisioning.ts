import type { InputBuilder } from "../../../graphql/builder.ts";
import { defineMutation, type Field } from "../../../graphql/mutation.ts";
import * as cards from "../../changes/card-records.ts";
import { deleteGenericRecord, setGenericRecord } from "../../changes/generic-records.ts";
import { deleteProvisioningRecord, setProvisioningRecord } from "../../changes/records.ts";
import type { ProvisioningTableName } from "../../protocol/objects/provisioning.ts";
import { findProvisioningRecord } from "../../reads/provisioning/tables.ts";
import { ProvisioningRecordRef, ProvisioningTableRef } from "../provisioning/records.ts";
import { cardInput, expectedDataInput, hex, octet, pluginPayload } from "./fields.ts";

const WHOLE_RECORD = "The whole record, with its version and DB specifier octets.";

const recordInput = (t: InputBuilder): { table: Field<ProvisioningTableName>; index: Field<Buffer> } => ({
  table: t.field({ type: ProvisioningTableRef, required: true, description: "`USER_SECURITY` is for admins." }),
  index: hex(t, "As `ProvisioningRecord.index` gives it."),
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
      resolve: ({ view: system, input }) => system && findProvisioningRecord(system, input.table, input.index),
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

defineMutation(cards.setTl1Interface, {
  description: "Creates or replaces one of an OSI card's TL1 interfaces.",
  input: (t) => ({
    ...cardInput(t),
    number: interfaceNumber(t),
    data: hex(
      t,
      `${WHOLE_RECORD} Then come the type, from 0 to 3, and eight octets: 16 BCD digits for an SVC, a channel and zeros for a PVC, and otherwise zeros.`,
    ),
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
