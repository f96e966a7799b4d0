import { isWithin } from "../../snmp/oid.ts";
import type { Trap } from "../../snmp/trap.ts";
import type { DeviceMibs } from "../catalog/catalog.ts";
import { decodeTrap, withheld, type DecodedTrap } from "../protocol/trap.ts";

declare module "../../events/event.ts" {
  interface EventPayloads {
    TRAP_RECEIVED: DecodedTrap;
  }
}

/** A proxy that translates a trap from SNMPv1 adds the trap's own community to it (RFC 3584). */
const SNMP_TRAP_COMMUNITY = "1.3.6.1.6.3.18.1.4";

/** A trap as the device's MIBs describe it. Every subscriber sees the same event, so it keeps no credential. */
export function describeTrap(
  { modules, credentials, asWritten, hazards, isPartial }: DeviceMibs,
  trap: Trap,
): DecodedTrap {
  const decoded = decodeTrap(modules, trap, asWritten);
  const variables = decoded.variables.map((variable, at) => {
    const { name, oid } = variable;
    const secret = [...credentials, SNMP_TRAP_COMMUNITY].find((root) => isWithin(oid, root));
    // The OID of an unknown object still has its index in it.
    if (secret) return withheld({ ...variable, oid: name ? oid : secret });
    const mayBeSecret = isPartial && name === null && trap.varbinds[at]?.value.type === "octets";
    return mayBeSecret || hazards.isCredential(variable) ? withheld(variable) : variable;
  });
  return { ...decoded, variables };
}
