// What graphql-js works out again for every object is worked out here once for each field of the document.
import { defaultFieldResolver, getArgumentValues, getNullableType, GraphQLError, Kind } from "graphql";
import { isAbstractType, isLeafType, isListType, isNonNullType, isObjectType, visit } from "graphql";
import type { FieldNode, GraphQLAbstractType, GraphQLField, GraphQLLeafType, GraphQLSchema } from "graphql";
import type { GraphQLFieldResolver, GraphQLObjectType, GraphQLOutputType, GraphQLResolveInfo } from "graphql";
import type { ValueNode } from "graphql";
import { getFieldDef } from "graphql/execution/execute.js";
import { GatewayError, orError } from "../../errors.ts";
import { weightOf } from "../limits/response.ts";
import { Key } from "./response-object.ts";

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
  /** Of all its fields, deferred or not. */
  keys: Key[];
  /** What each such object counts for under `limits.fields`, without the fields in `varying`. */
  weight: number;
  /** The fields whose arguments have variables. */
  varying: FieldPlan[];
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
}

/** A field's arguments. Every call of its resolver gets the same object, for any caller, so none may change it. */
export interface Arguments {
  values: object | GatewayError;
  /** What the field counts for under `limits.fields`. */
  weight: number;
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
  readonly key: Key;
  readonly definition: GraphQLField<unknown, unknown>;
  readonly shape: Shape;
  readonly resolve: GraphQLFieldResolver<unknown, unknown>;
  /** Undefined where they have variables. */
  readonly fixedArguments: Arguments | undefined;
  /** For a field of an object type, which is nearly every one. */
  private selection: Selection | undefined;
  private selectionsByType: Map<GraphQLObjectType, Selection> | undefined;

  constructor(
    schema: GraphQLSchema,
    readonly parentType: GraphQLObjectType,
    name: string,
    /** Its position in its object. */
    readonly at: number,
    readonly nodes: readonly FieldNode[],
    private readonly select: (type: GraphQLObjectType) => Selection,
  ) {
    this.key = new Key(name);
    // The document has been validated.
    const node = nodes[0] as FieldNode;
    this.definition = getFieldDef(schema, parentType, node) as GraphQLField<unknown, unknown>;
    this.shape = shapeOf(this.definition.type);
    this.resolve = this.definition.resolve ?? defaultFieldResolver;
    this.fixedArguments = node.arguments?.some(({ value }) => hasVariable(value)) ? undefined : this.argumentsWith({});
  }

  argumentsWith(variableValues: Request["variableValues"]): Arguments {
    const coerce = (): object => getArgumentValues(this.definition, this.nodes[0] as FieldNode, variableValues);
    const values = this.definition.args.length === 0 ? NO_ARGUMENTS : orError(() => withVariables(coerce));
    return { values, weight: weightOf(this.key.name, values) };
  }

  selectionOn(type: GraphQLObjectType): Selection {
    return (this.selection ??= this.select(type));
  }

  selectionOnSubtype(type: GraphQLObjectType): Selection {
    let selection = (this.selectionsByType ??= new Map<GraphQLObjectType, Selection>()).get(type);
    if (!selection) this.selectionsByType.set(type, (selection = this.select(type)));
    return selection;
  }
}

function hasVariable(node: ValueNode): boolean {
  if (node.kind === Kind.LIST) return node.values.some(hasVariable);
  if (node.kind === Kind.OBJECT) return node.fields.some(({ value }) => hasVariable(value));
  return node.kind === Kind.VARIABLE;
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

export function selectionOf(fields: FieldPlan[]): Selection {
  return {
    fields,
    keys: fields.map(({ key }) => key),
    weight: fields.reduce((sum, { fixedArguments }) => sum + (fixedArguments?.weight ?? 0), 0),
    varying: fields.filter(({ fixedArguments }) => !fixedArguments),
    postponed: undefined,
  };
}
