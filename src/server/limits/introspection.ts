// A vendor's folder of MIBs makes a schema whose description alone is over the limits. That size is the operator's choice.
import { isEnumType, isInputObjectType, isInterfaceType, isObjectType, Kind } from "graphql";
import type { GraphQLNamedType, GraphQLSchema, OperationDefinitionNode, SelectionNode } from "graphql";
import type { Limits } from "../../config/limits.ts";

/** What GraphiQL's query makes of one type, field, argument or value, on average, with room to spare. */
const OBJECTS_FOR_A_PART = 3;
const FIELDS_FOR_A_PART = 14;

const sizes = new WeakMap<GraphQLSchema, number>();

/** An operation that asks for nothing but the schema may grow with it. */
export function limitsFor(schema: GraphQLSchema, { selectionSet }: OperationDefinitionNode, limits: Limits): Limits {
  const asks = (one: SelectionNode, name: string): boolean => one.kind === Kind.FIELD && one.name.value === name;
  const { selections } = selectionSet;
  const isForSchema = selections.some((one) => asks(one, "__schema"));
  if (!isForSchema || !selections.every((one) => asks(one, "__schema") || asks(one, "__typename"))) return limits;
  const parts = sizes.get(schema) ?? Object.values(schema.getTypeMap()).reduce((sum, type) => sum + partsOf(type), 0);
  sizes.set(schema, parts);
  return {
    ...limits,
    objects: Math.max(limits.objects, parts * OBJECTS_FOR_A_PART),
    fields: Math.max(limits.fields, parts * FIELDS_FOR_A_PART),
  };
}

function partsOf(type: GraphQLNamedType): number {
  if (isEnumType(type)) return 1 + type.getValues().length;
  if (isInputObjectType(type)) return 1 + Object.keys(type.getFields()).length;
  if (!isObjectType(type) && !isInterfaceType(type)) return 1;
  return Object.values(type.getFields()).reduce((sum, { args }) => sum + 1 + args.length, 1);
}
