import { GatewayError, orError } from "../errors.ts";
import { getEach } from "../snmp/get.ts";
import type { Link } from "../snmp/link.ts";
import { instanceOf, type MibObject } from "./object.ts";

export interface Instance<T> {
  object: MibObject<T>;
  /** None for a scalar. */
  index?: readonly number[];
}

/** Each instance's value, null where the agent has none, or the error that this one alone met. */
export async function readObjects<T>(
  link: Link,
  instances: readonly Instance<T>[],
): Promise<(T | null | GatewayError)[]> {
  const answers = await getEach(
    link,
    instances.map(({ object, index }) => instanceOf(object, index)),
  );
  return instances.map(({ object }, at) => {
    const answer = answers[at] ?? null;
    return answer === null || answer instanceof GatewayError ? answer : orError(() => object.decode(answer));
  });
}
