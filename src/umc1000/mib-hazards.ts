import type { MibHazards } from "../family.ts";
import type { Oid } from "../snmp/oid.ts";
import { bracketed } from "./changes/requests.ts";
import { KIND } from "./kind.ts";
import { UMC1000 } from "./protocol/object.ts";
import { dangerousSubtrees, restrictedAccess } from "./protocol/objects/system.ts";

const inUmc1000 = (...oids: Oid[]): Oid[] => oids.map((oid) => `${UMC1000}.${oid}`);

export const mibHazards: MibHazards = {
  kind: KIND,
  module: "UMC1000-MIB",
  subtree: UMC1000,
  dangerous: dangerousSubtrees,
  // The community, user security and the generic database, with the change tables that repeat their records.
  credentials: inUmc1000("9.1.1", "1.2.6.1.2", "1.17.2", "1.17.3", "1.18.2", "1.18.3"),
  // Plug-in provisioning, alarm strings, TL1, the generic database and the name tables.
  keyedTables: inUmc1000("1.3.1", "1.3.6", "1.3.9", "1.18.2", "11.1", "11.2"),
  typedFields: new Map([
    [`${UMC1000}.1.8.2`, "System.provisioning"],
    [`${UMC1000}.4.2`, "System.acoLinks"],
    [`${UMC1000}.10.3`, "System.links"],
  ]),
  guard: { oid: restrictedAccess.oid, wrap: bracketed },
};
