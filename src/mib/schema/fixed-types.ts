// A vendor's folder has a hundred thousand objects, which Pothos takes seconds and a gigabyte to build. So the MIBs'
// types are plain graphql-js, and borrow from the fixed schema what they have in common with it.
import { assertObjectType, assertScalarType, GraphQLList, GraphQLNonNull, GraphQLObjectType } from "graphql";
import type { GraphQLFieldConfigArgumentMap, GraphQLFieldConfigMap, GraphQLOutputType } from "graphql";
import type { GraphQLScalarType, GraphQLSchema } from "graphql";
import { naturalCompare } from "graphql/jsutils/naturalCompare.js";
import type { Context } from "../../graphql/context.ts";

export type Fields<Parent> = GraphQLFieldConfigMap<Parent, Context>;

export type Field<Parent> = Fields<Parent>[string];

/** Given none, graphql-js makes an empty dictionary for each field and argument, as large as all the rest of it. */
export const extensions = Object.freeze(Object.create(null) as Record<string, never>);

export function listOf(item: GraphQLOutputType): GraphQLOutputType {
  return new GraphQLNonNull(new GraphQLList(new GraphQLNonNull(item)));
}

/** In the order of the rest of the schema. */
export function sorted<T>(entries: Iterable<readonly [name: string, value: T]>): Record<string, T> {
  // V8 would make a class for every step of an ordinary object, and no two of these have the same keys.
  const record = Object.create(null) as Record<string, T>;
  for (const [name, value] of [...entries].sort((a, b) => naturalCompare(a[0], b[0]))) record[name] = value;
  return record;
}

export class FixedTypes {
  /** `first` and `after`. */
  readonly pageArguments: GraphQLFieldConfigArgumentMap;
  private readonly connection: Fields<unknown>;
  private readonly edge: Fields<unknown>;

  constructor(private readonly schema: GraphQLSchema) {
    const fieldsOf = (name: string): Fields<unknown> =>
      assertObjectType(schema.getType(name)).toConfig().fields as Fields<unknown>;
    const { after, first } = fieldsOf("Query").devices?.args ?? {};
    this.pageArguments = { after, first } as GraphQLFieldConfigArgumentMap;
    this.connection = fieldsOf("DeviceConnection");
    this.edge = fieldsOf("DeviceEdge");
  }

  scalar(name: string): GraphQLScalarType {
    return assertScalarType(this.schema.getType(name));
  }

  /** It is the devices' connection, with another type of node. */
  connectionOf(node: GraphQLObjectType): GraphQLObjectType {
    const edge = new GraphQLObjectType({
      name: `${node.name}Edge`,
      description: this.schema.getType("DeviceEdge")?.description,
      fields: () => ({ ...this.edge, node: { ...this.edge.node, type: new GraphQLNonNull(node) } }),
    });
    return new GraphQLObjectType({
      name: `${node.name}Connection`,
      description: `A page of a list of \`${node.name}\`.`,
      fields: () => ({
        ...this.connection,
        edges: { ...this.connection.edges, type: listOf(edge) },
        nodes: { ...this.connection.nodes, type: listOf(node) },
      }),
    });
  }
}
