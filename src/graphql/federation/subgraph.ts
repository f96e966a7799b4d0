import { assertObjectType, GraphQLObjectType, GraphQLSchema } from "graphql";
import { entitiesField } from "./entities.ts";
import { serviceField } from "./service.ts";

/** A reload that changes no MIB keeps its schema, and with it the documents that were validated. */
const subgraphs = new WeakMap<GraphQLSchema, GraphQLSchema>();

/** The whole schema as a Federation 2 subgraph. The two share every type but `Query`, to which no field leads. */
export function asSubgraph(schema: GraphQLSchema): GraphQLSchema {
  const subgraph = subgraphs.get(schema) ?? withFederationFields(schema);
  subgraphs.set(schema, subgraph);
  return subgraph;
}

function withFederationFields(schema: GraphQLSchema): GraphQLSchema {
  const config = schema.toConfig();
  const plain = assertObjectType(config.query).toConfig();
  const query = new GraphQLObjectType({
    ...plain,
    fields: { ...plain.fields, _entities: entitiesField(schema), _service: serviceField(schema) },
  });
  return new GraphQLSchema({
    ...config,
    query,
    types: config.types.map((type) => (type === config.query ? query : type)),
  });
}
