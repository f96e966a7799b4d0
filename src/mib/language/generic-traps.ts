import { childOf } from "../../snmp/oid.ts";
import { standardTraps } from "../../snmp/trap.ts";

/** In the order of their SNMPv1 numbers. */
export const genericTraps = [
  "coldStart",
  "warmStart",
  "linkDown",
  "linkUp",
  "authenticationFailure",
  "egpNeighborLoss",
].map((name, number) => ({ name, module: "SNMPv2-MIB", description: "", oid: childOf(standardTraps, [number + 1]) }));
