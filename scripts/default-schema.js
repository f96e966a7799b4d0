// What codegen.yml prints: the schema of a gateway that lists no MIB.
import { Catalog } from "../src/fleet/mib/catalog.ts";
import { schemaWith } from "../src/graphql/mib/schema.ts";

export const schema = schemaWith(new Catalog([]).outlines);
