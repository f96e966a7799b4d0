// What codegen.yml prints: the schema of a gateway that lists no MIB.
import { Catalog } from "../src/mib/catalog/catalog.ts";
import { schemaWith } from "../src/mib/schema/schema.ts";

export const schema = schemaWith(new Catalog([]).outlines);
