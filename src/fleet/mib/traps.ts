import { decodeTrap, withheld, type DecodedTrap } from "../../mib/trap.ts";
import { isBelow } from "../../snmp/oid.ts";
import type { Trap } from "../../snmp/trap.ts";
import type { DeviceMibs } from "./catalog.ts";
import { isUmc1000Credential } from "./umc1000.ts";

/** A proxy that translates a trap from SNMPv1 adds the trap's own community to it (RFC 3584). */
const SNMP_TRAP_COMMUNITY = "1.3.6.1.6.3.18.1.4";

/** A trap as the device's MIBs describe it. Every subscriber sees the same event, so it keeps no credential. */
export function describeTrap({ modules, credentials }: DeviceMibs, trap: Trap): DecodedTrap {
  const decoded = decodeTrap(modules, trap);
  const variables = decoded.variables.map((variable) => {
    const { oid } = variable;
    const isSecret = credentials.has(oid) || isUmc1000Credential(variable) || isBelow(oid, SNMP_TRAP_COMMUNITY);
    return isSecret ? withheld(variable) : variable;
  });
  return { ...decoded, variables };
}
