import { GatewayError, orError } from "../errors.ts";
import { getEach } from "./get.ts";
import type { Link } from "./link.ts";
import { childOf, type Oid } from "./oid.ts";
import type { Wanted } from "./sizing.ts";
import type { Value } from "./value.ts";

/** A scalar or a column whose type the code knows. */
export interface SnmpObject<T> {
  /** As the MIB spells it. */
  name: string;
  oid: Oid;
  /** How long a value is expected to be, for planning how many fit one reply. */
  bytes: number;
  decode(value: Value): T;
}

/** Equipment behind an agent, from which the agent fetches values. */
export interface Remote {
  /** Null while the agent can reach it. */
  whyOutOfReach(link: Link): Promise<GatewayError | null>;
}

export interface Instance<T> {
  object: SnmpObject<T>;
  /** None for a scalar. */
  index?: readonly number[];
  /** While this is out of reach, a missing value is an error. */
  from?: Remote;
}

export const SCALAR: readonly number[] = [0];

export function instanceOf(object: SnmpObject<unknown>, index: readonly number[] = SCALAR): Wanted {
  return { oid: childOf(object.oid, index), bytes: object.bytes };
}

/** Each instance's value, null where the agent has none, or the error that this one alone met. */
export async function readObjects<T>(
  link: Link,
  instances: readonly Instance<T>[],
): Promise<(T | null | GatewayError)[]> {
  const wanted = instances.map(({ object, index, from }) => ({ ...instanceOf(object, index), from }));
  const excuses = new Map<Remote, GatewayError | null>();
  const excuseOf = async (from: Remote | undefined): Promise<GatewayError | null> => {
    if (from === undefined) return null;
    if (!excuses.has(from)) excuses.set(from, await from.whyOutOfReach(link));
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

/** Null where the agent has no such object. Any other failure is thrown. */
export async function readOne<T>(link: Link, instance: Instance<T>): Promise<T | null> {
  const [value = null] = await readObjects(link, [instance]);
  if (value instanceof GatewayError) throw value;
  return value;
}
