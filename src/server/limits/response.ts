// How large a response may grow. Cycles such as terminals { system { terminals … multiply, and only execution can tell by how much.
import { defaultFieldResolver, getNamedType, isCompositeType, isObjectType, Kind } from "graphql";
import type { FieldNode, GraphQLField, GraphQLResolveInfo, GraphQLSchema, SelectionSetNode } from "graphql";
import type { Limits } from "../../config/limits.ts";
import type { GatewayError } from "../../errors.ts";
import { andThen } from "../../maybe-promise.ts";
import { exceeded } from "./exceeded.ts";

/** One execution's count of what it has produced. */
export class Tally {
  refusal: GatewayError | undefined;
  onRefusal: (() => void) | undefined;
  /** The latest answer at each place in the document. */
  readonly latest = new Map<readonly FieldNode[], { parent: unknown; value: unknown }>();
  private objects = 0;
  private fields = 0;

  constructor(private readonly limits: Limits) {}

  add(objects: number, fieldsEach: number): void {
    const { objects: maxObjects, fields: maxFields } = this.limits;
    this.objects += objects;
    this.fields += objects * fieldsEach;
    if (this.refusal || (this.objects <= maxObjects && this.fields <= maxFields)) return;
    this.refusal =
      this.objects > maxObjects
        ? exceeded("objects", `The response would have more than ${maxObjects} objects`)
        : exceeded("fields", `The response would have more than ${maxFields} fields`);
    this.onRefusal?.();
  }
}

/** Where execution stops for good. An error in its place would be made once for each of thousands of waiting fields. */
const NEVER = { then: () => NEVER };
const counted = new WeakSet<object>();

/** Makes each field that leads to objects add them to the `tally` in its context, if there is one. */
export function countObjects(schema: GraphQLSchema): void {
  // Introspection's types are among these. Every schema in the process shares them, so they may be counted already.
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      if (isCompositeType(getNamedType(field.type)) && !counted.has(field)) count(field);
    }
  }
}

function count(field: GraphQLField<unknown, { tally?: Tally } | undefined>): void {
  const resolve = field.resolve ?? defaultFieldResolver;
  counted.add(field);
  field.resolve = (parent, args, context, info) => {
    const tally = context?.tally;
    if (!tally) return resolve(parent, args, context, info);
    if (tally.refusal) return NEVER;
    // A cycle asks one parent the same thing thousands of times, and the answers would all be made before any is counted.
    let latest = tally.latest.get(info.fieldNodes);
    if (!latest || latest.parent !== parent) {
      tally.latest.set(info.fieldNodes, (latest = { parent, value: resolve(parent, args, context, info) }));
    }
    const { value } = latest;
    const width = widthOf(info);
    // What is still awaited counts as one object meanwhile, since waiting takes memory too.
    const awaited = value instanceof Promise ? 1 : 0;
    tally.add(awaited, width);
    return andThen(value, (found: unknown) => {
      tally.add((Array.isArray(found) ? found.length : Number(found != null)) - awaited, width);
      return tally.refusal ? NEVER : found;
    });
  };
}

const widths = new WeakMap<readonly FieldNode[], number>();

/** How many different fields are asked of each object. */
function widthOf({ fieldNodes, fragments }: GraphQLResolveInfo): number {
  let width = widths.get(fieldNodes);
  if (width !== undefined) return width;
  const keys = new Set<string>();
  const sets = new Set<SelectionSetNode | undefined>(fieldNodes.map(({ selectionSet }) => selectionSet));
  for (const set of sets) {
    for (const selection of set?.selections ?? []) {
      if (selection.kind === Kind.FIELD) keys.add((selection.alias ?? selection.name).value);
      else
        sets.add((selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments[selection.name.value])?.selectionSet);
    }
  }
  widths.set(fieldNodes, (width = keys.size));
  return width;
}
