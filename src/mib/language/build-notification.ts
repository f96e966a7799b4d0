import { childOf } from "../../snmp/oid.ts";
import { agreedObject } from "./agreement.ts";
import type { Flaws } from "./flaw.ts";
import { genericTraps } from "./generic-traps.ts";
import type { MibObject, Notification } from "./model.ts";
import type { DefinitionOf } from "./parse-definition.ts";
import type { Resolver } from "./resolver.ts";
import type { Found } from "./scope.ts";

/** The enterprise under which SMIv1 describes the generic traps. */
const SNMP_GROUP = "1.3.6.1.2.1.11";

export function buildNotification(
  found: Found<DefinitionOf<"trap" | "notification">>,
  resolver: Resolver,
  flaws: Flaws,
): Notification {
  const { module, definition } = found;
  const named = resolver.named(found);
  // A trap is worth naming even when one of its variables is unknown.
  const variables = definition.variables.flatMap((name): MibObject[] =>
    flaws.attempt(`a variable of ${named.name}`, () =>
      resolver.resolve(module, name, "object", (one) => resolver.object(one), agreedObject),
    ),
  );
  if (definition.kind === "trap") {
    const { number } = definition;
    const generic = named.oid === SNMP_GROUP ? genericTraps[number] : undefined;
    const oid = generic?.oid ?? childOf(named.oid, [0, number]);
    return { ...named, oid, enterprise: named.oid, number, variables };
  }
  const number = Number(named.oid.slice(named.oid.lastIndexOf(".") + 1));
  return { ...named, enterprise: named.oid.replace(/(\.0)?\.\d+$/, ""), number, variables };
}
