import { builder } from "../../../graphql/builder.ts";
import { defineConnection, pageArguments } from "../../../graphql/connection.ts";
import { defineEnum } from "../../../graphql/enums.ts";
import { pageOf, pagingOf } from "../../../graphql/paging.ts";
import type { ProvisioningTableName } from "../../protocol/objects/provisioning.ts";
import {
  findProvisioningRecord,
  keyOf,
  provisioningOf,
  type ProvisioningRecord,
  type ShownRecord,
} from "../../reads/provisioning/tables.ts";
import { SystemRef } from "../refs.ts";
import { RecordKeyInput, RecordKeyRef } from "./record-key.ts";

export const ProvisioningTableRef = defineEnum<ProvisioningTableName>(
  "ProvisioningTable",
  "A kind of record in the system's database.",
  {
    CROSS_CONNECT: "The paths of circuits through the system.",
    GR303_GROUP: "GR-303 interfaces to a switch.",
    TR08_GROUP: "TR-08 interfaces to a switch.",
    V5: "V5 interfaces to a switch, and their variants.",
    ATM_PROTECTION_GROUP: "Pairs of ATM uplinks that protect each other.",
    PORT_PROFILE: "Sets of settings that ports share.",
    CHANNEL_ATTRIBUTES: "The settings of transceivers' channels, and the carrier masks of ADSL ports.",
    USER_SECURITY: "The accounts of the system's users. For admins only.",
  },
);

export const ProvisioningRecordRef = builder.objectRef<ShownRecord>("ProvisioningRecord").implement({
  description:
    "`index` and `data` are the table's two columns, whole, with their version and DB specifier octets. " +
    "`key` has the index by its parts. The vendor has not published the rest of the data.",
  fields: (t) => ({
    table: t.expose("table", { type: ProvisioningTableRef, description: "The table that it is in." }),
    index: t.expose("index", { type: "Hex", description: "What tells it from the table's other records." }),
    key: t.field({
      type: RecordKeyRef,
      nullable: true,
      description: "What `index` says, such as the terminal and the group.",
      resolve: (record) => ({ ...keyOf(record), system: record.system }),
    }),
    data: t.expose("data", { type: "Hex", description: "What it holds." }),
  }),
});

const ProvisioningRecordConnection = defineConnection(ProvisioningRecordRef);

builder.objectFields(SystemRef, (t) => ({
  provisioning: t.field({
    type: ProvisioningRecordConnection,
    nullable: true,
    description: "The records of one table, by index.",
    args: { table: t.arg({ type: ProvisioningTableRef, required: true, description: "Which." }), ...pageArguments },
    async resolve(system, { table, ...page }) {
      const paging = pagingOf<ProvisioningRecord>({ name: table, key: ({ index }) => index }, page);
      const records = await provisioningOf(system, table);
      system.context.countListRows(Math.min(paging.first, records.length));
      const found = pageOf(paging, records);
      return { ...found, nodes: found.nodes.map((record) => ({ ...record, system })) };
    },
  }),
  provisioningRecord: t.field({
    type: ProvisioningRecordRef,
    nullable: true,
    description: "One record, without reading its whole table. Null if there is none.",
    args: {
      table: t.arg({ type: ProvisioningTableRef, required: true, description: "The table that it is in." }),
      index: t.arg({ type: "Hex", description: "Its `index`. Give this or `key`." }),
      key: t.arg({ type: RecordKeyInput, description: "Its index by its parts, in place of `index`." }),
    },
    resolve: findProvisioningRecord,
  }),
}));
