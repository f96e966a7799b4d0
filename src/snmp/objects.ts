import { GatewayError, orError } from "../errors.ts";
import { getEach } from "./get.ts";
import type { Link } from "./link.ts";
import { terminalStatuses } from "../umc1000/protocol/codes.ts";
import { instanceOf, type MibObject } from "../umc1000/protocol/object.ts";
import { terminalStatus } from "../umc1000/protocol/tables.ts";

export interface Instance<T> {
  object: MibObject<T>;
  /** None for a scalar. */
  index?: readonly number[];
  /** The terminal that the agent fetches the value from. While that is unreachable, a missing value is an error. */
  from?: number;
}

/** Each instance's value, null where the agent has none, or the error that this one alone met. */
export async function readObjects<T>(
  link: Link,
  instances: readonly Instance<T>[],
): Promise<(T | null | GatewayError)[]> {
  const wanted = instances.map(({ object, index, from }) => ({ ...instanceOf(object, index), from }));
  const excuses = new Map<number, GatewayError | null>();
  const excuseOf = async (from: number | undefined): Promise<GatewayError | null> => {
    if (from === undefined) return null;
    if (!excuses.has(from)) excuses.set(from, await whyOutOfReach(link, from));
    return excuses.get(from) ?? null;
  };
  const answers = await getEach(link, wanted, async (missing) => {
    const from = wanted.find(({ oid }) => oid === missing)?.from;
    return (await excuseOf(from)) ? wanted.filter((other) => other.from === from).map(({ oid }) => oid) : [];
  });

  const values: (T | null | GatewayError)[] = [];
  for (const [at, { object, from }] of instances.entries()) {
    const answer = answers[at] ?? (await excuseOf(from));
    values.push(answer === null || answer instanceof GatewayError ? answer : orError(() => object.decode(answer)));
  }
  return values;
}

/** Null while the agent can reach the terminal, or has never known it. */
async function whyOutOfReach(link: Link, terminal: number): Promise<GatewayError | null> {
  const [status] = await readObjects(link, [{ object: terminalStatus, index: [terminal] }]);
  if (status instanceof GatewayError) return status;
  if (status !== terminalStatuses.UNREACHABLE) return null;
  const message = `Terminal ${terminal} is unreachable, so its equipment cannot be read`;
  return new GatewayError("DEVICE_UNREACHABLE", message, { terminals: [terminal] });
}
