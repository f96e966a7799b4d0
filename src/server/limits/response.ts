// How large a response may grow. Cycles such as terminals { system { terminals … multiply, and only execution can tell by how much.
import {
  defaultFieldResolver,
  getNamedType,
  isCompositeType,
  GraphQLError,
  isNullableType,
  isObjectType,
  Kind,
} from "graphql";
import type { FieldNode, GraphQLFieldResolver, GraphQLResolveInfo, GraphQLSchema, SelectionSetNode } from "graphql";
import type { Limits } from "../../config/limits.ts";
import type { GatewayError } from "../../errors.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import { argumentsLength } from "./document.ts";
import { exceeded } from "./exceeded.ts";

type Measure = "objects" | "fields" | "waitingFields" | "errors";
type Resolver = GraphQLFieldResolver<unknown, { tally?: Tally } | undefined>;

/**
 * Once a response is refused, its execution is wound up as cheaply as can be: with null where a field allows it, and
 * otherwise with this. It has a path already, so graphql-js passes it up to the nearest nullable field as it is.
 */
const WOUND_UP = new GraphQLError("The response has been refused", { path: [] });

/** One execution's count of what it has produced. */
export class Tally {
  refusal: GatewayError | undefined;
  private onRefusal: (() => void) | undefined;
  /** The latest answer at each place in the document. */
  readonly latest = new Map<readonly FieldNode[], { parent: unknown; value: unknown }>();
  private readonly counts: Record<Measure, number> = { objects: 0, fields: 0, waitingFields: 0, errors: 0 };

  constructor(private readonly limits: Limits) {}

  /** Resolves once there is a refusal. */
  refused(): Promise<void> {
    return new Promise((resolve) => (this.refusal ? resolve() : (this.onRefusal = resolve)));
  }

  addObjects(objects: number, fieldsEach: number): void {
    this.add("objects", objects);
    this.add("fields", objects * fieldsEach);
  }

  /** A field that waits holds on to far more memory than one that has its value. */
  await(value: Promise<unknown>): Promise<unknown> {
    this.add("waitingFields", 1);
    return value.then(this.arrived, this.failed);
  }

  waitFor<T>(start: () => MaybePromise<T>, instead: T): MaybePromise<T> {
    if (this.refusal) return instead;
    const value = start();
    return value instanceof Promise ? this.await(value).then((found) => (found ?? instead) as T) : value;
  }

  failWith(error: unknown): unknown {
    this.add("errors", 1);
    if (this.refusal) return null;
    throw error;
  }

  private readonly arrived = (value: unknown): unknown => {
    this.counts.waitingFields--;
    return this.refusal ? null : value;
  };

  private readonly failed = (error: unknown): unknown => {
    this.counts.waitingFields--;
    return this.failWith(error);
  };

  private add(measure: Measure, count: number): void {
    const limit = this.limits[measure];
    if ((this.counts[measure] += count) <= limit || this.refusal) return;
    this.refusal = exceeded(measure, `The response would have more than ${limit} ${measure.replace("F", " f")}`);
    this.onRefusal?.();
  }
}

const counted = new WeakSet<object>();

/** Makes the schema's fields add what they produce to the `tally` in their context, if there is one. */
export function countResults(schema: GraphQLSchema): void {
  // Introspection's types are among these. Every schema in the process shares them, so they may be counted already.
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields()).filter((each) => !counted.has(each))) {
      counted.add(field);
      const resolve = field.resolve ?? defaultFieldResolver;
      const inner = isCompositeType(getNamedType(field.type)) ? countingObjects(resolve) : resolve;
      // A field that needs a device is nullable, or else uses `countedWait`.
      field.resolve = isNullableType(field.type) ? countingOutcomes(inner) : inner;
    }
  }
}

function countingOutcomes(resolve: Resolver): Resolver {
  return (parent, args, context, info) => {
    const tally = context?.tally;
    if (!tally) return resolve(parent, args, context, info);
    if (tally.refusal) return null;
    try {
      const value = resolve(parent, args, context, info);
      return value instanceof Promise ? tally.await(value) : value;
    } catch (error) {
      return tally.failWith(error);
    }
  };
}

function countingObjects(resolve: Resolver): Resolver {
  return (parent, args, context, info) => {
    const tally = context?.tally;
    if (!tally) return resolve(parent, args, context, info);
    if (tally.refusal) return windUp(info);
    // A cycle asks one parent the same thing thousands of times, and the answers would all be made before any is counted.
    let latest = tally.latest.get(info.fieldNodes);
    if (!latest || latest.parent !== parent) {
      tally.latest.set(info.fieldNodes, (latest = { parent, value: resolve(parent, args, context, info) }));
    }
    return andThen(latest.value, (found: unknown) => {
      tally.addObjects(Array.isArray(found) ? found.length : Number(found != null), widthOf(info));
      return tally.refusal ? windUp(info) : found;
    });
  };
}

function windUp({ returnType }: GraphQLResolveInfo): null {
  if (isNullableType(returnType)) return null;
  throw WOUND_UP;
}

const widths = new WeakMap<readonly FieldNode[], number>();

/** In characters. graphql-js reads a field's arguments again for each object, so longer ones count as more fields. */
const ORDINARY_ARGUMENTS = 200;

/** How many different fields are asked of each object. */
function widthOf({ fieldNodes, fragments }: GraphQLResolveInfo): number {
  let width = widths.get(fieldNodes);
  if (width !== undefined) return width;
  const keys = new Map<string, number>();
  const sets = new Set<SelectionSetNode | undefined>(fieldNodes.map(({ selectionSet }) => selectionSet));
  for (const set of sets) {
    for (const selection of set?.selections ?? []) {
      if (selection.kind === Kind.FIELD) {
        const excess = Math.max(0, argumentsLength(selection) - ORDINARY_ARGUMENTS);
        keys.set((selection.alias ?? selection.name).value, 1 + Math.floor(excess / 4));
      } else {
        sets.add((selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments[selection.name.value])?.selectionSet);
      }
    }
  }
  widths.set(fieldNodes, (width = [...keys.values()].reduce((sum, weight) => sum + weight, 0)));
  return width;
}
