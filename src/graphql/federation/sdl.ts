import { isIntrospectionType, isObjectType, isSpecifiedScalarType, printType } from "graphql";
import type { GraphQLNamedType, GraphQLSchema } from "graphql";
import { entities } from "../entity.ts";

/** 2.4 is the first version with subscriptions. */
const LINK = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.4", import: ["@key", "@shareable"])`;

/**
 * What composition reads, given the schema without `_entities` and `_service`. It defines no directive: a router has its
 * own `@defer`, and composition refuses a second one that differs.
 */
export function subgraphSdl(schema: GraphQLSchema): string {
  const types = Object.values(schema.getTypeMap()).filter(
    (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type),
  );
  return [LINK, ...types.map((type) => annotated(schema, type))].join("\n\n");
}

function annotated(schema: GraphQLSchema, type: GraphQLNamedType): string {
  const text = printType(type);
  // Every Relay server has this field.
  if (type === schema.getQueryType()) return text.replace(/\): Node$/m, "$& @shareable");
  if (!isObjectType(type) || type === schema.getMutationType() || type === schema.getSubscriptionType()) return text;
  // A line of the description may begin with "type" too. All lines within the braces are indented.
  const brace = text.indexOf(" {\n", text.lastIndexOf("\ntype ") + 1);
  return `${text.slice(0, brace)} ${directivesOf(type.name)}${text.slice(brace)}`;
}

/** What is no entity is a plain value, such as `PageInfo` or `Location`, which a peer may have as well. */
function directivesOf(typename: string): string {
  const entity = entities.get(typename);
  if (!entity) return "@shareable";
  const keys = entity.naturalKey ? ["id", entity.naturalKey.fields] : ["id"];
  return keys.map((fields) => `@key(fields: "${fields}")`).join(" ");
}
