// What codegen.yml prints: the schema of a gateway that lists no MIB.
import { loadFiles } from "../src/cli/families.ts";

export const schema = loadFiles([]).schema();
