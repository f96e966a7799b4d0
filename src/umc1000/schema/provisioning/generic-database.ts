import { builder } from "../../../graphql/builder.ts";
import { defineEnum } from "../../../graphql/enums.ts";
import { findGenericRecord } from "../../reads/provisioning/generic-database.ts";
import { SystemRef } from "../refs.ts";

const operations = { EXACT: "exact", PROGRESSIVE: "progressive", DEFAULT: "default" } as const;

const GenericLookupRef = defineEnum("GenericLookup", "Which record of the generic database to give for a key.", {
  EXACT: "The key's record, or else the default.",
  PROGRESSIVE: "The key's record, or else the one with the next key.",
  DEFAULT: "The default.",
});

builder.objectField(SystemRef, "genericRecord", (t) =>
  t.field({
    type: "Hex",
    nullable: true,
    description:
      "Any record of the system's database, with its key, as the database holds it. Null if there is none. " +
      "For admins only, since the users' accounts are among them.",
    args: {
      specifier: t.arg.int({ required: true, description: "The system's code for the kind of record, up to 255." }),
      key: t.arg({ type: "Hex", required: true, description: "The record's key, of up to 108 octets." }),
      lookup: t.arg({ type: GenericLookupRef, required: true, defaultValue: "EXACT", description: "Which to give." }),
    },
    resolve: (system, { lookup, ...ask }) => findGenericRecord(system, { ...ask, operation: operations[lookup] }),
  }),
);
