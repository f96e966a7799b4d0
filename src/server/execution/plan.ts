// What graphql-js works out again for every object is worked out here once for each field of the document.
import { defaultFieldResolver, getArgumentValues, getNullableType, GraphQLError, OperationTypeNode } from "graphql";
import { isAbstractType, isLeafType, isListType, isNonNullType, isObjectType, visit } from "graphql";
import type { FieldNode, GraphQLAbstractType, GraphQLField, GraphQLLeafType } from "graphql";
import type { GraphQLFieldResolver, GraphQLObjectType, GraphQLOutputType, GraphQLResolveInfo } from "graphql";
import { collectFields, collectSubfields } from "graphql/execution/collectFields.js";
import { getFieldDef } from "graphql/execution/execute.js";
import { GatewayError, orError } from "../../errors.ts";
import { weightOf } from "../limits/response.ts";

/** What all the fields of one execution share. */
export type Request = Pick<GraphQLResolveInfo, "schema" | "fragments" | "rootValue" | "operation" | "variableValues">;

/** A type, taken apart. Exactly one of the last four is there. */
export interface Shape {
  required: boolean;
  items: Shape | undefined;
  leaf: GraphQLLeafType | undefined;
  object: GraphQLObjectType | undefined;
  abstract: GraphQLAbstractType | undefined;
}

/** What is asked of each object of one type at one place in the document. */
export interface Selection {
  fields: FieldPlan[];
  /** What each such object counts for under `limits.fields`. */
  weight: number;
  /** What `fields` leaves out, in an answer that comes in parts. */
  postponed: Postponed | undefined;
}

/** A fragment with @defer, at one place in the document. */
export interface Deferral {
  id: number;
  label: string | undefined;
  /** The deferred fragment that it is written in. */
  parent: Deferral | undefined;
}

export interface Postponed {
  /** The deferred fragments that begin on this object. */
  declared: Deferral[];
  /** Its deferred fields, by the fragments that ask for them. */
  groups: { deferrals: Deferral[]; fields: FieldPlan[] }[];
  /** Of all its fields, deferred or not. */
  keys: string[];
}

const NO_ARGUMENTS = Object.freeze({});
const shapes = new WeakMap<GraphQLOutputType, Shape>();

function shapeOf(type: GraphQLOutputType): Shape {
  const known = shapes.get(type);
  if (known) return known;
  const inner = getNullableType(type);
  const shape = {
    required: isNonNullType(type),
    items: isListType(inner) ? shapeOf(inner.ofType) : undefined,
    leaf: isLeafType(inner) ? inner : undefined,
    object: isObjectType(inner) ? inner : undefined,
    abstract: isAbstractType(inner) ? inner : undefined,
  };
  shapes.set(type, shape);
  return shape;
}

export class FieldPlan {
  readonly definition: GraphQLField<unknown, unknown>;
  readonly shape: Shape;
  private readonly resolver: GraphQLFieldResolver<unknown, unknown>;
  /** Every call of the resolver gets this one object, so a resolver must not change it. */
  readonly args: object | GatewayError;
  private selections: Map<GraphQLObjectType, Selection> | undefined;

  constructor(
    readonly request: Request,
    readonly parentType: GraphQLObjectType,
    readonly key: string,
    readonly nodes: readonly [FieldNode, ...FieldNode[]],
    /** Without it, @defer is passed over. */
    private readonly select?: (type: GraphQLObjectType) => Selection,
  ) {
    // The document has been validated.
    this.definition = getFieldDef(request.schema, parentType, nodes[0]) as GraphQLField<unknown, unknown>;
    this.shape = shapeOf(this.definition.type);
    this.resolver = this.definition.resolve ?? defaultFieldResolver;
    const coerce = (): object => getArgumentValues(this.definition, nodes[0], request.variableValues);
    this.args = this.definition.args.length === 0 ? NO_ARGUMENTS : orError(() => withVariables(coerce));
  }

  resolve(parent: unknown, context: unknown, info: GraphQLResolveInfo): unknown {
    return this.args instanceof GatewayError ? this.args : this.resolver(parent, this.args, context, info);
  }

  selectionOn(type: GraphQLObjectType): Selection {
    let selection = (this.selections ??= new Map<GraphQLObjectType, Selection>()).get(type);
    if (selection) return selection;
    const { schema, fragments, variableValues } = this.request;
    selection =
      this.select?.(type) ??
      selectionOf(this.request, type, collectSubfields(schema, fragments, variableValues, type, this.nodes));
    this.selections.set(type, selection);
    return selection;
  }
}

/** The root's fields, in the groups that run one after another. */
export function turnsOf(request: Request): FieldPlan[][] {
  const { schema, fragments, variableValues, operation } = request;
  const type = schema.getRootType(operation.operation) as GraphQLObjectType;
  const byKey = collectFields(schema, fragments, variableValues, type, operation.selectionSet);
  const { fields } = selectionOf(request, type, byKey);
  return operation.operation === OperationTypeNode.MUTATION ? fields.map((field) => [field]) : [fields];
}

/** Makes the caller's mistake of a null that graphql-js meets. Its own message would quote the rest of the argument. */
export function withVariables<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    const names = new Set<string>();
    for (const node of error.nodes ?? []) visit(node, { Variable: ({ name }) => void names.add(`$${name.value}`) });
    throw new GatewayError(
      "BAD_USER_INPUT",
      `A variable is null where a value is required: ${[...names].join(" or ")}`,
    );
  }
}

function selectionOf(request: Request, type: GraphQLObjectType, byKey: Map<string, readonly FieldNode[]>): Selection {
  const selection: Selection = { fields: [], weight: 0, postponed: undefined };
  for (const [key, nodes] of byKey) {
    const field = new FieldPlan(request, type, key, nodes as FieldPlan["nodes"]);
    selection.fields.push(field);
    selection.weight += weightOf(key, field.args);
  }
  return selection;
}
