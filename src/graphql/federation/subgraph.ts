import { assertObjectType, GraphQLObjectType, GraphQLSchema } from "graphql";
import { entitiesField } from "./entities.ts";
import { serviceField } from "./service.ts";

/** The whole schema as a Federation 2 subgraph. The two share every type but `Query`, to which no field leads. */
export function asSubgraph(schema: GraphQLSchema): GraphQLSchema {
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
