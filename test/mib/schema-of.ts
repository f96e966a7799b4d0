import "../../src/cli/families.ts";
import { fixedSchema } from "../../src/graphql/schema.ts";
import { schemaWith } from "../../src/mib/schema/schema.ts";

/** The schema of a gateway whose MIBs have these outlines. */
export const schemaOf = (outlines) => schemaWith(fixedSchema(), outlines);
