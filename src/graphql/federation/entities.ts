import { assertObjectType, GraphQLList, GraphQLNonNull, GraphQLScalarType, GraphQLUnionType } from "graphql";
import type { GraphQLFieldConfig, GraphQLSchema } from "graphql";
import { GatewayError, orError } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { readEach } from "../../fleet/side-by-side.ts";
import { allOf, andThen, recover, type MaybePromise } from "../../maybe-promise.ts";
import type { Context } from "../context.ts";
import { entities } from "../entity.ts";
import { referenceIn, type Reference } from "./representation.ts";

/** An entity, null, or the error that the executor reports at that place of the list. */
type Found = unknown;

/** A card has all that a shelf has, so no shape tells the types apart. */
const typenames = new WeakMap<object, string>();

export function entitiesField(
  schema: GraphQLSchema,
): GraphQLFieldConfig<unknown, Context, { representations: unknown[] }> {
  const representation = new GraphQLScalarType({
    name: "_Any",
    description: "An entity's `__typename`, and the fields of one of its keys.",
  });
  const entity = new GraphQLUnionType({
    name: "_Entity",
    description: "Something that another subgraph can refer to.",
    types: [...entities.keys()].sort().map((name) => assertObjectType(schema.getType(name))),
    resolveType: (value: object) => typenames.get(value),
  });
  return {
    type: new GraphQLNonNull(new GraphQLList(entity)),
    description: "For a federation router. Null in the place of whatever does not exist.",
    extensions: { cacheable: true },
    args: {
      representations: {
        type: new GraphQLNonNull(new GraphQLList(new GraphQLNonNull(representation))),
        description: "What to fetch. The answer is in the same order.",
      },
    },
    async resolve(_, { representations }, context) {
      // The executor would count the whole list as one field, and any number of aliases can repeat it.
      context.reads.countListRows(representations.length);
      context.tally?.add("waitingFields", representations.length);
      try {
        return await findAll(context, representations);
      } finally {
        context.tally?.add("waitingFields", -representations.length);
      }
    },
  };
}

async function findAll(context: Context, representations: readonly unknown[]): Promise<Found[]> {
  const found = new Array<Found>(representations.length).fill(null);
  const byDevice = new Map<DeviceView, Map<number, Reference>>();
  for (const [at, representation] of representations.entries()) {
    const reference = orError(() => referenceIn(representation, at));
    if (reference instanceof GatewayError) {
      found[at] = reference;
      continue;
    }
    const view = context.reads.device(reference.device);
    if (view) byDevice.set(view, (byDevice.get(view) ?? new Map<number, Reference>()).set(at, reference));
  }
  // All of a device's loads begin in one tick, which is what lets its planners gather them.
  await readEach([...byDevice.keys()], (view) =>
    allOf(
      [...(byDevice.get(view) ?? [])].map(([at, reference]) =>
        andThen(find(context, reference), (one) => void (found[at] = one)),
      ),
    ),
  );
  return found;
}

function find(context: Context, { typename, entity, id }: Reference): MaybePromise<Found> {
  const load = (): MaybePromise<Found> =>
    andThen(entity.load(context, id), (value) => {
      if (value) typenames.set(value, typename);
      return value;
    });
  return recover(load, (error) => error);
}
